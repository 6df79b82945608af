package org.attributedcommunities.demo.csv;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.attributedcommunities.store.values.StoredValue;

/** Turns a file's bytes into text, in whatever encoding a spreadsheet saved them. */
final class Decoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    /** The Windows code pages, by the names that the detector has for them or their subsets. */
    private static final Map<String, String> LATIN_PAGES = Map.of(
            "ISO-8859-1",
            "windows-1252",
            "windows-1252",
            "windows-1252",
            "ISO-8859-2",
            "windows-1250",
            "windows-1250",
            "windows-1250",
            "ISO-8859-9",
            "windows-1254",
            "windows-1254",
            "windows-1254");

    private static final Map<String, String> OTHER_PAGES = Map.of(
            "windows-1251",
            "windows-1251",
            "ISO-8859-7",
            "windows-1253",
            "windows-1253",
            "windows-1253",
            "windows-1255",
            "windows-1255",
            "ISO-8859-8",
            "windows-1255",
            "ISO-8859-8-I",
            "windows-1255",
            "windows-1256",
            "windows-1256",
            "Shift_JIS",
            "windows-31j",
            "GB18030",
            "GB18030",
            "EUC-KR",
            "x-windows-949");
    /** The longer first, because that of UTF-32LE starts like that of UTF-16LE. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);
    /** How workbooks, old workbooks and gzip files start, a letter for each byte. */
    private static final List<String> NOT_TEXT = List.of("PK\u0003\u0004", "\u00d0\u00cf\u0011\u00e0", "\u001f\u008b");

    private static final Pattern FOREIGN_WORD =
            Pattern.compile("(?<!\\p{Alpha})\\p{Alpha}*+\\P{ASCII}[\\p{Alpha}\\P{ASCII}]*+");
    /** Letters of Central European languages that are signs in the Western code page. */
    private static final Pattern SIGN_IN_WORD =
            Pattern.compile("[\\u00a3\\u00a5\\u00af\\u00b3\\u00b9\\u00bc\\u00be\\u00bf]\\p{Alpha}");

    private static final int SAMPLED_WORDS = 2000;
    /** With fewer, the detector cannot tell Latin code pages apart, and the Western one is the commonest. */
    private static final int TELLING_LETTERS = 500;

    private Decoding() {}

    /** A {@code given} encoding only serves a file that is not Unicode, since the other file may be. */
    static String text(byte[] bytes, String file, Optional<Charset> given, Consumer<String> notes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        if (NOT_TEXT.stream().anyMatch(raw::startsWith)) {
            throw new BadInput(file + " is a workbook or an archive. Save or unpack it as CSV.");
        }
        Optional<Charset> declared = marked(bytes).or(() -> wide(raw));
        if (declared.isPresent()) {
            return decoded(bytes, declared.get(), file);
        }
        if (isMostlyUtf8(bytes)) {
            return decoded(bytes, StandardCharsets.UTF_8, file);
        }
        Charset page = given.orElseGet(() -> codePage(raw, bytes));
        String text = decoded(bytes, page, file);
        notes.accept(file + " is not UTF-8, and was read as " + page + ". If "
                + FOREIGN_WORD
                        .matcher(text)
                        .results()
                        .map(word -> StoredValue.show(word.group()))
                        .findFirst()
                        .orElse("a word")
                + " is misspelt, name the encoding, as in -Dcharset=windows-1250.");
        return text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        return MARKS.stream()
                .filter(mark -> bytes.length >= mark.length()
                        && Arrays.equals(mark.getBytes(), Arrays.copyOf(bytes, mark.length())))
                .findFirst()
                .map(mark -> Charset.forName(mark.getCharsetName()));
    }

    /** UTF-16 without a mark has a zero byte beside each comma and digit. */
    private static Optional<Charset> wide(String raw) {
        int[] zeros = new int[2];
        int sampled = Math.min(raw.length(), 4096);
        IntStream.range(0, sampled).filter(at -> raw.charAt(at) == 0).forEach(at -> zeros[at % 2]++);
        return zeros[0] + zeros[1] <= sampled / 16
                ? Optional.empty()
                : Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** A code page would garble such a file, where only some of its lines are broken. */
    private static boolean isMostlyUtf8(byte[] bytes) {
        if (decodes(bytes, StandardCharsets.UTF_8)) {
            return true;
        }
        String text = new String(bytes, StandardCharsets.UTF_8);
        long broken = text.chars().filter(letter -> letter == '\ufffd').count();
        return 2 * broken <= text.chars().filter(letter -> letter > 127).count();
    }

    /** The detector sees only the words that tell, because ids and numbers would drown them. */
    private static Charset codePage(String raw, byte[] bytes) {
        String words = FOREIGN_WORD
                .matcher(raw)
                .results()
                .limit(SAMPLED_WORDS)
                .map(MatchResult::group)
                .distinct()
                .collect(Collectors.joining(" "));
        boolean isLatin = words.chars().filter(letter -> letter > 127).count()
                <= words.chars().filter(letter -> letter > ' ' && letter < 128).count();
        if (isLatin
                && words.length() < TELLING_LETTERS
                && !SIGN_IN_WORD.matcher(words).find()
                && decodes(bytes, WESTERN)) {
            return WESTERN;
        }
        Map<String, String> pages = isLatin ? LATIN_PAGES : OTHER_PAGES;
        return Arrays.stream(new CharsetDetector()
                        .setText(words.getBytes(StandardCharsets.ISO_8859_1))
                        .detectAll())
                .map(CharsetMatch::getName)
                .filter(pages::containsKey)
                .map(name -> Charset.forName(pages.get(name)))
                .filter(page -> decodes(bytes, page))
                .findFirst()
                .orElse(WESTERN);
    }

    private static boolean decodes(byte[] bytes, Charset charset) {
        try {
            charset.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    private static String decoded(byte[] bytes, Charset charset, String file) {
        String text = new String(bytes, charset);
        if (!decodes(bytes, charset)) {
            throw new BadInput("Line "
                    + text.substring(0, text.indexOf('\ufffd') + 1).lines().count() + " of " + file + " is not valid "
                    + charset + ", which the rest seems to be. Save the whole file as UTF-8.");
        }
        // Files that were joined have a mark at each seam, and old programs end one with Ctrl-Z.
        return text.replace("\ufeff", "").replace("\u001a", "");
    }
}
