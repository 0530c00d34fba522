package org.treesweep.jobs.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void quotesOnlyWhatNeedsIt() {
    assertThat(Csv.line(Arrays.asList("a", null, "b,c", "say \"x\"", "two\nlines")))
        .isEqualTo("a,,\"b,c\",\"say \"\"x\"\"\",\"two\nlines\"");
  }

  @Test
  void numbersKeepTheirDigitsAndSigns() {
    assertThat(Csv.line(List.of(-0.1, 5.0, 1e7, 1.0 / 3, -3, "-2.5", 1e-30)))
        .isEqualTo("-0.1,5,10000000,0.3333333333333333,-3,-2.5,1.0E-30");
  }

  @Test
  void formulasBecomeText() {
    assertThat(Csv.line(List.of("=1+1", "+A1", "-1+A1", "@SUM(A1)", " =1", "\tx", "a=b")))
        .isEqualTo("'=1+1,'+A1,'-1+A1,'@SUM(A1),' =1,\"'\tx\",a=b");
  }

  @Test
  void loneEmptyCellIsNoBlankLine() {
    assertThat(Csv.line(List.of(""))).isEqualTo("\"\"");
  }

  @Test
  void separatorsOfAnySpreadsheetAreQuotedAndNothingElse() {
    assertThat(Csv.line(List.of("", "a;b", "a\tb", "a\rb", "#1", " x ", "\\", "")))
        .isEqualTo(",\"a;b\",\"a\tb\",\"a\rb\",#1, x ,\\,");
  }
}
