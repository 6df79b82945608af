package org.attributedcommunities.store.values.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.cjk.CJKBigramFilter;
import org.apache.lucene.analysis.cjk.CJKWidthFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** A Lucene tokenizer with its filters, which is used again for each text. One instance serves one thread. */
final class Terms {
    private final Tokenizer tokenizer;
    private final TokenStream stream;
    private final CharTermAttribute term;

    private Terms(Tokenizer tokenizer, UnaryOperator<TokenStream> filters) {
        this.tokenizer = tokenizer;
        stream = filters.apply(tokenizer);
        term = stream.addAttribute(CharTermAttribute.class);
    }

    /**
     * Splits at Unicode's word boundaries, and Chinese characters and Hangul into overlapping pairs. Hiragana spell the
     * grammar of Japanese, so they stay single unless {@code pairsHiragana}.
     */
    static Terms splitting(boolean pairsHiragana) {
        int scripts = CJKBigramFilter.HAN | CJKBigramFilter.HANGUL | (pairsHiragana ? CJKBigramFilter.HIRAGANA : 0);
        return new Terms(new StandardTokenizer(), words -> new CJKBigramFilter(new CJKWidthFilter(words), scripts));
    }

    /** Takes one word, and gives its stem. */
    static Terms stemming(Language language) {
        return new Terms(new KeywordTokenizer(), language::stems);
    }

    void forEach(String text, Consumer<String> sink) {
        tokenizer.setReader(new StringReader(text));
        try (stream) {
            stream.reset();
            while (stream.incrementToken()) {
                sink.accept(term.toString());
            }
            stream.end();
        } catch (IOException cause) {
            throw new UncheckedIOException(cause);
        }
    }
}
