package dev.stubwright.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Prints the results as Markdown, a row at a time. */
final class Table {
    private Table() {}

    static void head() {
        System.out.printf(
                "JDK %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        System.out.println("| Measure | Stubwright | Compared with | Ratio | Goal | |\n|---|---|---|---|---|---|");
    }

    /** A row in which less is better, and the other's figure should be at least {@code goal} times ours. */
    static void less(String measure, String unit, double ours, double other, double goal) {
        row(measure, unit, ours, other, other / ours, goal);
    }

    static void more(String measure, String unit, double ours, double other, double goal) {
        row(measure, unit, ours, other, ours / other, goal);
    }

    private static void row(String measure, String unit, double ours, double other, double ratio, double goal) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s %s | %s %s | %.2f | %.2f | %s |%n",
                measure,
                rounded(ours),
                unit,
                rounded(other),
                unit,
                ratio,
                goal,
                ratio >= goal ? "met" : "short");
    }

    private static String rounded(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
