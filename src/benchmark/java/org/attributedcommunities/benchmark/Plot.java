package org.attributedcommunities.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Grouped horizontal bars for scores from 0 to 1, as SVG. */
final class Plot {
    private static final Map<String, String> COLOURS =
            Map.of("our model", "#2a78d6", "preset: 'paper'", "#8fb8ea", "SNAP", "#666666");
    private static final int BAR = 16;

    private final StringBuilder body = new StringBuilder();
    private int top = 34;

    void add(String group, Map<String, Double> scores) {
        body.append(String.format(Locale.ROOT, "<text x='8' y='%d' font-weight='bold'>%s</text>%n", top + 12, group));

        for (Map.Entry<String, Double> score : scores.entrySet()) {
            double width = 400 * score.getValue();
            body.append(String.format(
                    Locale.ROOT,
                    "<rect x='170' y='%d' width='%.0f' height='%d' fill='%s'/><text x='%.0f' y='%d'>%.3f %s</text>%n",
                    top,
                    width,
                    BAR - 2,
                    COLOURS.getOrDefault(score.getKey(), "#b5b5b5"),
                    176 + width,
                    top + 12,
                    score.getValue(),
                    score.getKey()));
            top += BAR;
        }
        top += BAR / 2;
    }

    void write(String name, String title) {
        String svg = String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='700' height='%d' font-family='sans-serif' font-size='12'>"
                        + "<rect width='700' height='%d' fill='white'/><text x='8' y='18' font-size='14'>%s</text>%n%s</svg>%n",
                top,
                top,
                title,
                body);
        try {
            Files.writeString(Path.of(Benchmark.option("plots").orElse("target"), name), svg);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
