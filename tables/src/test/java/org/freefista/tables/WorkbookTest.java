package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.first;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** The workbooks are written here, as ECMA-376 lays them out. */
class WorkbookTest {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String VISITS =
      """
      <row r="1"><c r="B1" t="inlineStr"><is><t>Spring export</t></is></c></row>
      <row r="3"><c r="B3" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>
      <c t="s"><v>3</v></c><c t="s"><v>4</v></c></row>
      <row r="4"><c r="B4"><v>1</v></c><c s="1"><v>45304</v></c><c s="2"><v>7.0000000000000007E-2</v></c>
      <c t="b"><v>1</v></c><c s="3"><f>1+1</f><v>2.5</v></c></row>
      <row r="5"><c r="B5"><v>0</v></c><c s="4"><v>45304.25</v></c><c s="2"><v>0.5</v></c>
      <c t="b"><v>0</v></c></row>
      <row r="6"><c r="B6"><v>1</v></c><c t="e"><v>#N/A</v></c><c s="2"><v>1</v></c>
      <c t="b"><v>0</v></c><c><v>1.5</v></c><c r="Z6" s="1"/></row>
      <row r="9"><c r="A9" s="2"/></row>
      """;

  private static Map<String, String> parts(String rows) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='"
            + TYPE
            + "sharedStrings+xml'/>"
            + "<Override PartName='/xl/styles.xml' ContentType='"
            + TYPE
            + "styles+xml'/></Types>");
    parts.put(
        "xl/workbook.xml",
        """
        <workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
        <workbookPr date1904="0"/><bookViews><workbookView activeTab="1"/></bookViews>
        <sheets><sheet name="Plain" r:id="a"/><sheet name="Visits" r:id="b"/></sheets></workbook>
        """);
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='a.xml'/><Relationship Id='b'"
            + " Target='b.xml'/></Relationships>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId="164" formatCode='[Red]0.0" days"'/></numFmts><cellXfs>
        <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="22"/>
        </cellXfs></styleSheet>
        """);
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><t>label</t></si><si><t>seen</t></si><si><t>share</t></si><si><t>paid</t></si><si><t>stay</t></si></sst>");
    parts.put(
        "xl/a.xml",
        sheet(
            "<row><c><v>7</v></c><c><v>0</v></c></row><row><c><v>8</v></c><c><v>1</v></c></row>"));
    parts.put("xl/b.xml", sheet(rows));
    return parts;
  }

  private static String sheet(String rows) {
    return "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  @Test
  void theActiveSheetIsReadAsItsCsvWouldBe() throws IOException {
    Table table = analyst(zip(parts(VISITS))).read();
    assertThat(table.schema().featureNames()).containsExactly("seen", "share", "paid=TRUE", "stay");
    assertThat(entries(table))
        .isDeepEqualTo(
            new double[][] {{19735, 7, 1, 2.5}, {19735.25, 50, 0, 2}, {19735.125, 100, 0, 1.5}});
    assertThat(table.line(2)).isEqualTo(6);
    assertThat(streamed(analyst("seen,share,paid,stay\n2024-01-13,7%,TRUE,2.5"), table.schema())[0])
        .startsWith(19735, 7, 1, 2.5);
    assertThat(streamed(analyst(zip(parts(VISITS))), table.schema())[1])
        .startsWith(19735.25, 50, 0, 2);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Map<String, String> parts = parts(VISITS);
    parts.compute("xl/workbook.xml", (name, text) -> text.replace("1904=\"0", "1904=\"1"));
    assertThat(first(analyst(zip(parts)).read())[0]).isEqualTo(19735 + 1462);
  }

  @Test
  void anotherSheetCanBeNamed() throws IOException {
    byte[] book = zip(parts(VISITS));
    assertThat(first(analyst(book, "sheet", "plain").read())).containsExactly(7, 8);
    assertThat(first(analyst(book, "sheet", "1").read())).containsExactly(7, 8);
    assertRefused(() -> analyst(book, "sheet", "Sheet9").read(), "--sheet", "'Plain', 'Visits'");
    assertRefused(() -> analyst("a,b\n1,2", "sheet", "1").read(), "no workbook");
  }

  @Test
  void aFormulaWithoutItsValueIsPointedOut() throws IOException {
    byte[] book = zip(parts(VISITS.replace("<v>2.5</v>", "<v/>")));
    assertThat(warnings(() -> analyst(book).read()))
        .filteredOn(line -> line.contains("formula"))
        .singleElement()
        .asString()
        .contains("line 4");
  }

  @Test
  void aNumberStoredAsTextMayHaveADecimalComma() throws IOException {
    String cell = "<c t='inlineStr'><is><t>%s</t></is></c>";
    byte[] clear = zip(parts(VISITS.replace("<c><v>1.5</v></c>", cell.formatted("1,5"))));
    assertThat(entries(analyst(clear).read())[2][3]).isEqualTo(1.5);
    byte[] open = zip(parts(VISITS.replace("<c><v>1.5</v></c>", cell.formatted("1,500"))));
    assertRefused(() -> analyst(open).read(), "line 6", "--decimal");
    assertThat(entries(analyst(open, "decimal", "point").read())[2][3]).isEqualTo(1500);
  }

  @Test
  void limitsHold() throws IOException {
    byte[] book = zip(parts(VISITS));
    assertRefused(() -> analyst(book, "max-rows", "2").read(), "line 6", "--max-rows");
    assertRefused(() -> analyst(book, "max-columns", "5").read(), "line 3", "--max-columns");
    byte[] padded = zip(parts(VISITS + " ".repeat(17 << 20)));
    assertRefused(() -> analyst(padded, "max-expansion", "100").read(), "--max-expansion");
    byte[] archive = zip(Map.of("a.csv", "a,b\n1,2"));
    assertRefused(() -> analyst(archive).read(), "zip archive");
    assertRefused(() -> analyst(Arrays.copyOf(book, book.length - 30)).read(), "damaged");
  }

  @Test
  void damageGivesATableOrAClearError() throws IOException {
    int accepted = 0;
    int runs = FuzzTest.RUNS / 5;
    for (int seed = 0; seed < runs; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Map<String, String> parts = parts(VISITS);
      String name = List.copyOf(parts.keySet()).get(Math.min(random.nextInt(12), parts.size() - 1));
      parts.put(name, new String(FuzzTest.damaged(parts.get(name).getBytes(UTF_8), random), UTF_8));
      byte[] book = seed % 4 == 0 ? FuzzTest.damaged(zip(parts(VISITS)), random) : zip(parts);
      accepted += FuzzTest.succeeds(() -> FuzzTest.check(analyst(book).read())) ? 1 : 0;
    }
    assertThat(accepted).isBetween(1, runs - 1);
  }
}
