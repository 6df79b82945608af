package org.attributedcommunities.store.values.text;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.bg.BulgarianAnalyzer;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.ca.CatalanAnalyzer;
import org.apache.lucene.analysis.cz.CzechAnalyzer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.et.EstonianAnalyzer;
import org.apache.lucene.analysis.lt.LithuanianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.ro.RomanianAnalyzer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;
import org.tartarus.snowball.SnowballStemmer;
import org.tartarus.snowball.ext.CatalanStemmer;
import org.tartarus.snowball.ext.DanishStemmer;
import org.tartarus.snowball.ext.DutchStemmer;
import org.tartarus.snowball.ext.EnglishStemmer;
import org.tartarus.snowball.ext.EstonianStemmer;
import org.tartarus.snowball.ext.FinnishStemmer;
import org.tartarus.snowball.ext.FrenchStemmer;
import org.tartarus.snowball.ext.GermanStemmer;
import org.tartarus.snowball.ext.HungarianStemmer;
import org.tartarus.snowball.ext.ItalianStemmer;
import org.tartarus.snowball.ext.LithuanianStemmer;
import org.tartarus.snowball.ext.NorwegianStemmer;
import org.tartarus.snowball.ext.PortugueseStemmer;
import org.tartarus.snowball.ext.RomanianStemmer;
import org.tartarus.snowball.ext.RussianStemmer;
import org.tartarus.snowball.ext.SpanishStemmer;
import org.tartarus.snowball.ext.SwedishStemmer;
import org.tartarus.snowball.ext.TurkishStemmer;

/** A language, with its stop words and its stemmer. Where a text fits several, the earlier one is taken. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Language {
    ENGLISH("en", StopWords::english, snowball(EnglishStemmer::new)),
    GERMAN("de", () -> StopWords.snowball("german"), snowball(GermanStemmer::new)),
    FRENCH("fr", () -> StopWords.snowball("french"), snowball(FrenchStemmer::new)),
    SPANISH("es", () -> StopWords.snowball("spanish"), snowball(SpanishStemmer::new)),
    ITALIAN("it", () -> StopWords.snowball("italian"), snowball(ItalianStemmer::new)),
    PORTUGUESE("pt", () -> StopWords.snowball("portuguese"), snowball(PortugueseStemmer::new)),
    DUTCH("nl", () -> StopWords.snowball("dutch"), snowball(DutchStemmer::new)),
    SWEDISH("sv", () -> StopWords.snowball("swedish"), snowball(SwedishStemmer::new)),
    DANISH("da", () -> StopWords.snowball("danish"), snowball(DanishStemmer::new)),
    NORWEGIAN("no", () -> StopWords.snowball("norwegian"), snowball(NorwegianStemmer::new)),
    FINNISH("fi", () -> StopWords.snowball("finnish"), snowball(FinnishStemmer::new)),
    HUNGARIAN("hu", () -> StopWords.snowball("hungarian"), snowball(HungarianStemmer::new)),
    RUSSIAN("ru", () -> StopWords.snowball("russian"), snowball(RussianStemmer::new)),
    ROMANIAN("ro", RomanianAnalyzer::getDefaultStopSet, snowball(RomanianStemmer::new)),
    TURKISH("tr", TurkishAnalyzer::getDefaultStopSet, snowball(TurkishStemmer::new)),
    CATALAN("ca", CatalanAnalyzer::getDefaultStopSet, snowball(CatalanStemmer::new)),
    LITHUANIAN("lt", LithuanianAnalyzer::getDefaultStopSet, snowball(LithuanianStemmer::new)),
    ESTONIAN("et", EstonianAnalyzer::getDefaultStopSet, snowball(EstonianStemmer::new)),
    GREEK("el", GreekAnalyzer::getDefaultStopSet, GreekStemFilter::new),
    CZECH("cs", CzechAnalyzer::getDefaultStopSet, CzechStemFilter::new),
    BULGARIAN("bg", BulgarianAnalyzer::getDefaultStopSet, BulgarianStemFilter::new),
    LATVIAN("lv", LatvianAnalyzer::getDefaultStopSet, LatvianStemFilter::new),
    POLISH("pl", StopWords::polish, words -> words),
    UKRAINIAN("uk", StopWords::ukrainian, words -> words),
    CHINESE("zh", StopWords::english, words -> words),
    JAPANESE("ja", StopWords::english, words -> words),
    KOREAN("ko", StopWords::english, words -> words),
    NONE("none", () -> CharArraySet.EMPTY_SET, words -> words);

    private static final Map<Language, Set<String>> STOP_WORDS = new ConcurrentHashMap<>();

    private final String code;
    private final Supplier<CharArraySet> stopList;
    private final UnaryOperator<TokenStream> stemming;

    Language(String code, Supplier<CharArraySet> stopList, UnaryOperator<TokenStream> stemming) {
        this.code = code;
        this.stopList = stopList;
        this.stemming = stemming;
    }

    private static UnaryOperator<TokenStream> snowball(Supplier<SnowballStemmer> stemmer) {
        return words -> new SnowballFilter(words, stemmer.get());
    }

    /** By its English name, or its ISO 639-1 code with or without a region. */
    public static Optional<Language> named(String name) {
        String code = name.replaceFirst("[-_].*", "").replaceFirst("(?i)^n[bn]$", "no");
        return Arrays.stream(values())
                .filter(language ->
                        language.code.equalsIgnoreCase(code) || language.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public String code() {
        return code;
    }

    /** In the form that {@link StopWords#comparable} gives. */
    Set<String> stopWords() {
        return STOP_WORDS.computeIfAbsent(this, language -> StopWords.comparable(stopList.get()));
    }

    TokenStream stems(TokenStream words) {
        return stemming.apply(words);
    }
}
