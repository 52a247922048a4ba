package org.freefista.logistic.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.logistic.table.Fixtures.assertRefused;
import static org.freefista.logistic.table.Fixtures.lines;
import static org.freefista.logistic.table.Fixtures.read;
import static org.freefista.logistic.table.Fixtures.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
  @ParameterizedTest
  @CsvSource({
    "0,1",
    "-1,1",
    "9,10",
    "-10,-9",
    "0.25,0.5",
    "no,yes",
    "benign,Malignant",
    "FALSE,TRUE"
  })
  void theLargerNumberOrLaterWordIsPositiveInEitherOrder(String negative, String positive) {
    Table table = read("x,label\n1," + positive + "\n2," + negative);
    assertThat(table.labels()).containsExactly(1, -1);
    assertThat(table.schema().positive()).isEqualTo(positive);
    assertThat(read("x,label\n1," + negative + "\n2," + positive).labels()).containsExactly(-1, 1);
  }

  @Test
  void thePositiveClassCanBeChosen() {
    assertThat(read("x,label\n1,no\n2,yes", "positive", "No").labels()).containsExactly(1, -1);
    assertThat(read("-1 1:1\n+1 1:2", "positive", "-1.0").labels()).containsExactly(1, -1);
    assertRefused(() -> read("x,label\n1,no\n2,yes", "positive", "1"), "--positive", "'no', 'yes'");
  }

  @Test
  void oneClassOrThreeAreListed() {
    assertRefused(() -> read("1 1:1\n+1 1:2"), "only one class", "'1'");
    assertRefused(
        () -> read("x,class\n1,a\n2,b\n3,B\n"), "3 classes", "'a'", "'b'", "'B' (first on line 4)");
    assertRefused(() -> read(lines("x,label", 50, i -> "1," + i)), "at least 8 classes");
  }

  @Test
  void theLabelColumnIsFoundByNameOrByItsTwoValues() {
    assertThat(read("sex,Target,x\nf,0,1\nm,1,2\nf,1,3").schema().labelColumn()).contains("Target");
    String points = "x,y,kind\n1,4,a\n2,5,b\n3,6,b";
    assertThat(read(points).schema().labelColumn()).contains("kind");
    assertThat(warnings(() -> read(points)))
        .singleElement()
        .asString()
        .contains("'kind'", "--label");
    assertThat(read("5,1,0\n3,0,1\n7,1,1").schema().labelColumn()).contains("column3");
  }

  @Test
  void anUnclearLabelColumnIsAskedFor() {
    assertRefused(() -> read("sex,x,ill\nf,1,0\nm,2,1\nf,3,1"), "--label", "'sex', 'ill'");
    assertRefused(() -> read("1,5,0\n0,3,1\n1,7,1"), "--label", "'column1', 'column3'");
    assertRefused(() -> read("a,b\n1,2\n3,4\n5,6"), "--label", "None has exactly two");
    assertRefused(() -> read("x,ill\n1,0\n2,1", "label", "il"), "'il'", "one of 'ill', 'x'");
  }

  @Test
  void labelAndWeightsAreNeverFeatures() {
    Table table = read("W,x,Ill\n3,5,0\n0,6,1", "label", "ill", "weights", "w");
    assertThat(table.schema().featureNames()).containsExactly("x");
    assertThat(table.weights().orElseThrow()).containsExactly(3, 0);
    assertRefused(() -> read("y,x,y\n0,5,0\n1,6,1", "label", "y"), "two columns are named 'y'");
    assertThat(read("y,x,y\n0,5,0\n1,6,1", "label", "y", "ignore", "3").schema().featureNames())
        .containsExactly("x");
    assertRefused(() -> read("x,y\n5,0\n6,1", "label", "y", "weights", "2"), "same column");
    assertRefused(() -> read("x,y\n5,0\n6,1", "label", "y", "ignore", "Y"), "same column");
  }

  @Test
  void aCopyOfTheLabelIsPointedOut() {
    String text = lines("x,died,label", 30, i -> i % 7 + (i % 3 == 0 ? ",yes,1" : ",no,0"));
    assertThat(warnings(() -> read(text)))
        .singleElement()
        .asString()
        .contains("'died'", "--ignore");
  }

  @Test
  void faultyWeightsAreRefused() {
    assertRefused(
        () -> read("w,x,y\n1,5,0\n-1,6,1", "weights", "w"), "line 3", "'-1'", "no weight");
    assertRefused(() -> read("w,x,y\n1,5,0\nhigh,6,1", "weights", "w"), "line 3", "no weight");
    assertRefused(() -> read("w,x,y\n0,5,0\n0,6,1", "weights", "w"), "all 0");
  }
}
