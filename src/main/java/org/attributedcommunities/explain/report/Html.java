package org.attributedcommunities.explain.report;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attributedcommunities.core.compute.MemoryBudget;

/** Puts a page's data into report.html, with its styles and scripts. Users' text only ever stands in the data, as JSON. */
final class Html {
    /** A limit on a page, in UTF-8. */
    static final int MOST_BYTES = 4_500_000;

    /** Derived: a letter in a builder that doubles, and in the two strings made of that. */
    private static final int HEAP_PER_LETTER = 10;

    private static final String DATA = "{{data}}";
    private static final Pattern INCLUDE = Pattern.compile("\\{\\{(?!data})([\\w./]+)}}");

    private Html() {}

    /** Empty if the page would be too large. */
    static Optional<String> of(Page page, MemoryBudget memory) {
        String template = INCLUDE.matcher(resource("report.html"))
                .replaceAll(name -> Matcher.quoteReplacement(resource(name.group(1))));
        int at = template.indexOf(DATA);
        Text text = new Text(template, memory);
        new GsonBuilder().disableHtmlEscaping().create().toJson(page, text);
        Optional<String> html = text.isTooLong()
                ? Optional.empty()
                : Optional.of(template.substring(0, at) + text.json + template.substring(at + DATA.length()));
        if (html.isEmpty()) {
            memory.release((long) HEAP_PER_LETTER * text.json.length());
        }
        return html;
    }

    private static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }

    /** Collects JSON that cannot end its script element, until the page is full. */
    private static final class Text implements Appendable {
        private final StringBuilder json = new StringBuilder();
        private final MemoryBudget memory;
        private long bytes;

        Text(String template, MemoryBudget memory) {
            this.memory = memory;
            bytes = template.getBytes(StandardCharsets.UTF_8).length;
        }

        boolean isTooLong() {
            return bytes > MOST_BYTES;
        }

        @Override
        public Text append(char letter) {
            if (isTooLong()) {
                return this;
            }
            // Half of a surrogate pair has no UTF-8, and a pair in escapes needs no look ahead.
            if (letter == '<' || Character.isSurrogate(letter)) {
                return append("\\u").append(HexFormat.of().toHexDigits(letter));
            }
            memory.claim(HEAP_PER_LETTER);
            bytes += letter < 0x80 ? 1 : letter < 0x800 ? 2 : 3;
            json.append(letter);
            return this;
        }

        @Override
        public Text append(CharSequence text) {
            return append(text, 0, text.length());
        }

        @Override
        public Text append(CharSequence text, int from, int to) {
            for (int i = from; i < to; i++) {
                append(text.charAt(i));
            }
            return this;
        }
    }
}
