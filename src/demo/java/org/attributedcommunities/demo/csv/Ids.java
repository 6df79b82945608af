package org.attributedcommunities.demo.csv;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.attributedcommunities.core.names.Names;
import org.attributedcommunities.store.values.StoredValue;

/** The ids of nodes, which are text. */
final class Ids {
    /** A column of whole numbers with a gap in it comes out of pandas with decimals. The digits may be in full width. */
    private static final Pattern WHOLE = Pattern.compile("(-?[\\d\uff10-\uff19]++)(?:[.,]00?)?");
    /** What programs write for a missing value. 'NA' and 'None' could be names. */
    private static final Pattern NONE = Pattern.compile("|-|#?[Nn]/[Aa]|NaN|nan|null|NULL|\\\\N|#[A-Z/0]+[!?]");
    /** Ids are numbers if this share of them are. */
    private static final double NUMERIC_SHARE = 0.8;

    private Ids() {}

    static String of(String cell) {
        Matcher whole = WHOLE.matcher(cell);
        return whole.matches() ? Normalizer.normalize(whole.group(1), Normalizer.Form.NFKC) : Names.clean(cell);
    }

    static boolean meansNone(String id) {
        return NONE.matcher(id).matches();
    }

    /** With no list of nodes, a slip in an id would make another node unnoticed. */
    static void tellOfSlips(List<String> ids, Consumer<String> notes) {
        List<String> others =
                ids.stream().filter(WHOLE.asMatchPredicate().negate()).toList();
        if (!others.isEmpty() && ids.size() - others.size() >= NUMERIC_SHARE * ids.size()) {
            notes.accept("Ids that are not plain whole numbers, as the others are: " + others.size() + ". The first is "
                    + StoredValue.show(others.get(0)) + ". Each is a node of its own.");
        }
        Map<String, String> spellings = new HashMap<>();
        others.stream()
                .filter(id ->
                        !spellings.computeIfAbsent(Names.fold(id), first -> id).equals(id))
                .findFirst()
                .ifPresent(id ->
                        notes.accept("Letter case counts in ids, so " + StoredValue.show(spellings.get(Names.fold(id)))
                                + " and " + StoredValue.show(id) + " are two nodes."));
    }
}
