package org.freefista.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.tables.Fixtures.analyst;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.column;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.first;
import static org.freefista.tables.Fixtures.lines;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.streamed;
import static org.freefista.tables.Fixtures.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.freefista.tables.schema.Column.Type;
import org.freefista.tables.schema.Description;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;

class TypingTest {
  static final String UNTIDY =
      """
      id,seen,mass,smoker,town,price
      1,13/01/2024,70 kg,yes,Bern,"$1,200"
      2,01/02/2024,,no,Oslo,$950
      3,NA,80 kg,,,$10
      4,02/02/2024,90 kg,no,Lima,$20
      5,03/02/2024,60 kg,no,Lima,
      """;

  private static Type type(IntFunction<String> cell) {
    String text = lines("x,z,label", 200, i -> cell.apply(i) + "," + i % 7 + "," + i % 3);
    return analyst(text).read().schema().columns().get(0).type();
  }

  @Test
  void anUntidyTableIsReadAndDescribed() {
    Table table = analyst(UNTIDY).label("price").read();
    assertThat(table.labels()).containsExactly(1200, 950, 10, 20);
    assertThat(table.schema().featureNames())
        .containsExactly(
            "seen", "mass", "smoker=yes", "town=(missing)", "town=Bern", "town=Lima", "town=Oslo");
    assertThat(entries(table)[1])
        .containsExactly(new double[] {19754, 80, 0, 0, 0, 0, 1}, within(1e-9));
    assertThat(entries(table)[2])
        .containsExactly(new double[] {19748, 80, 1 / 3.0, 1, 0, 0, 0}, within(1e-9));
    assertThat(table.gaps()).containsOnlyKeys(0, 1, 2).containsEntry(1, new int[] {1});
    assertThat(table.descriptions())
        .map(Description::meaning)
        .containsExactly(
            "left out",
            "dates, day-first, as days",
            "numbers in kg",
            "'yes' against 'no'",
            "text of 4 levels",
            "label: numbers in $");
    assertThat(table.descriptions().get(0).note()).contains("identifier");
    assertThat(String.join("\n", table.summary()))
        .contains("4 rows", "dropped 1", "7 features", "Left out: 'id'");
    assertThat(table.features("--unpenalized", "Town,2")).containsExactly(0, 3, 4, 5, 6);
    assertRefused(() -> table.features("--unpenalized", "id"), "--unpenalized", "no feature");
  }

  @Test
  void twoLevelsAreOneFeatureUnlessEveryLevelIsWanted() {
    String text = column("yes", "no", "no", "no");
    Table table = analyst(text).read();
    assertThat(first(table)).containsExactly(1, 0, 0, 0);
    assertThat(
            Arrays.stream(streamed(analyst(column("no", "yes", "NA", "maybe")), table.schema()))
                .map(row -> row[0]))
        .containsExactly(0.0, 1.0, 0.25, 0.25);
    assertThat(analyst(text).everyLevel().read().schema().featureNames())
        .containsExactly("x=no", "x=yes");
    assertThat(first(analyst(column("x", "", "x")).read())).containsExactly(1, 0, 1);
  }

  @Test
  void fillValuesAreKeptThoughNothingWasMissing() {
    Schema schema = analyst(column("1", "5")).read().schema();
    assertThat(streamed(analyst(column("")), schema)[0][0]).isEqualTo(3);
    assertThat(streamed(analyst(column("")), schema.withFills(new double[] {8}))[0][0])
        .isEqualTo(8);
    assertRefused(() -> streamed(analyst(column(""), "missing", "error"), schema), "missing value");
  }

  @Test
  void codesAreTextButSlipsAreFaults() {
    assertThat(type(i -> (i % 4 == 0 ? "PC " : "") + (17_000 + i % 90))).isEqualTo(Type.TEXT);
    assertThat(type(i -> i % 12 == 0 ? "3+" : "" + i % 3)).isEqualTo(Type.TEXT);
    assertThat(type(i -> i % 4 == 0 ? "5more" : "" + (2 + i % 3))).isEqualTo(Type.TEXT);
    assertThat(type(i -> List.of("1st", "2nd", "3rd").get(i % 3))).isEqualTo(Type.TEXT);
    assertThat(type(i -> i % 4 == 0 ? "A" + i : "" + i)).isEqualTo(Type.IGNORED);
    assertThat(type(i -> i % 8 == 0 ? "" + "ABC".charAt(i % 3) : "" + i % 31)).isEqualTo(Type.TEXT);
    assertThat(type(i -> "seen at the gate " + i % 130)).isEqualTo(Type.IGNORED);
    assertThat(type(i -> i % 9 == 0 ? "-" : i + ".5")).isEqualTo(Type.NUMBER);
    assertRefused(() -> type(i -> i == 7 ? "A7" : "" + i % 90), "line 9", "'A7'");
    assertRefused(() -> type(i -> i == 7 ? "yes" : "" + i % 2), "line 9", "'yes'");
    assertRefused(
        () -> type(i -> i % 3 == 1 ? "unknown" : i + ".5"), "67 times", "--missing-words");
  }

  @Test
  void moreWordsCanMeanMissing() {
    String text = column("1", "unknown", "-999", "5");
    assertThat(first(analyst(text, "missing-words", "unknown, -999").read()))
        .containsExactly(1, 3, 3, 5);
  }

  @Test
  void spellingsOfOneLevelAreNamed() {
    String text = column("Male", "male", "Female", "MALE", "New York", "New  York");
    assertThat(warnings(() -> analyst(text).read()))
        .singleElement()
        .asString()
        .contains("'Male', 'male', 'MALE', 'New York', 'New  York'")
        .doesNotContain("Female");
  }

  @Test
  void aLastFullStopOrWideLettersAreNamedButOtherMarksAreNot() {
    String text = column(">50K", ">50K.", "Bath", "Ｂａｔｈ", "A+", "A-", "v1.5", "v15");
    assertThat(warnings(() -> analyst(text).read()))
        .singleElement()
        .asString()
        .contains("('>50K', '>50K.', 'Bath', 'Ｂａｔｈ')");
  }

  @Test
  void twoHundredColumnsCostOneWarning() {
    String header = String.join(",", IntStream.range(0, 200).mapToObj(k -> "x" + k).toList());
    String text = lines(header + ",label", 3, i -> (i == 1 ? "," : i + ",").repeat(200) + i);
    assertThat(warnings(() -> analyst(text).read()))
        .singleElement()
        .asString()
        .contains("200 columns", "190 more")
        .hasSizeLessThan(400);
  }

  @Test
  void whatGivesTheLabelAwayIsNamed() {
    SplittableRandom random = new SplittableRandom(1);
    double[] y = random.doubles(100, 1, 1000).toArray();
    String numbers =
        lines(
            "log,blurred,close,noise,label",
            100,
            i ->
                Math.log(y[i])
                    + ","
                    + (y[i] + random.nextDouble(-9, 9))
                    + ","
                    + (y[i] + random.nextDouble(-99, 99))
                    + ","
                    + random.nextDouble()
                    + ","
                    + y[i]);
    assertThat(warnings(() -> analyst(numbers).read()))
        .singleElement()
        .asString()
        .contains("2 columns 'log', 'blurred' gives");
    String classes =
        lines(
            "score,band,rare,label",
            100,
            i ->
                y[i]
                    + ",b"
                    + (i == 0 ? 999 - (int) y[i] : (int) y[i]) / 250
                    + ","
                    + (y[i] > 980 ? 1 : 0)
                    + ","
                    + (y[i] > 500));
    assertThat(warnings(() -> analyst(classes).read()))
        .singleElement()
        .asString()
        .contains("2 columns 'score', 'band' gives");
  }

  @Test
  void rowNumbersAreLeftOutButYearsAreKept() {
    String text =
        lines(
            "rownames,PatientId,year,label",
            30,
            i -> i + 1 + "," + 7 * i + "," + (1990 + i) + "," + i % 2);
    assertThat(analyst(text).read().schema().featureNames()).containsExactly("year");
  }

  @Test
  void notesBelowTheTableAreSkippedAndTotalsPointedOut() {
    String text =
        lines("town,x,label", 30, i -> "t" + i % 5 + "," + i % 7 + "," + i % 3)
            + "Total,85,30\n\nSource: a survey\nDraft,,\n";
    assertThat(analyst(text).read().rows()).isEqualTo(31);
    assertThat(String.join("\n", warnings(() -> analyst(text).read())))
        .contains("2 rows skipped as a note", "(line 32) has a row of totals");
  }

  @Test
  void faultsOfEveryKindShareOneMessage() {
    Role exposure = new Role("exposure", Role.Kind.POSITIVE);
    String text = "x,w,days,label\n1,1,1,0\nforty,1,1,1\n3,1,1,0,5\n4,-2,1,1\n5,1,0,1\n6,1,1,0\n";
    assertRefused(
        () -> analyst(text, "weights", "w").role(exposure, "days").read(),
        "4 faults",
        "line 3: 'forty'",
        "line 4: the row",
        "line 5: '-2'",
        "line 6: '0' in column 'days' is no exposure");
    Schema schema = analyst(column("1", "2")).read().schema();
    assertRefused(
        () -> streamed(analyst(column("1", "a", "2", "b")), schema), "line 3: 'a'", "line 5: 'b'");
    assertRefused(() -> read("1 1:x\n0 1:1\n1 2\n"), "line 1: '1:x'", "line 3: '2'");
  }

  @Test
  void ofManyFaultsTenAreListedAndEachColumnIsAmongThem() {
    String text =
        lines(
            "x,z,label",
            200,
            i ->
                (i % 10 == 1 ? "bad" + i : i + ".5")
                    + ","
                    + (i == 199 ? "late" : i % 50)
                    + ","
                    + i % 2);
    String message = catchThrowable(() -> analyst(text).read()).getMessage();
    assertThat(message).contains("more than 10", "'late'").hasLineCount(11);
  }
}
