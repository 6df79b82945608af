package org.attributedcommunities.writing;

import static org.attributedcommunities.writing.WrittenProperty.ATTRIBUTES;
import static org.attributedcommunities.writing.WrittenProperty.IDS;
import static org.attributedcommunities.writing.WrittenProperty.OUTLIER_ATTRIBUTES;
import static org.attributedcommunities.writing.WrittenProperty.OUTLIER_OF;
import static org.attributedcommunities.writing.WrittenProperty.OUTLIER_SCORE;
import static org.attributedcommunities.writing.WrittenProperty.RELEVANCE;
import static org.attributedcommunities.writing.WrittenProperty.SCORES;
import static org.attributedcommunities.writing.WrittenProperty.STRONGEST;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a node holds under the names that a write uses, and which of that an earlier write stored. Users' nodes carry no
 * mark of ours, so a result is known by its shape: several lists whose names, types and lengths all fit. It is still
 * known after a user has removed a part of it, or moved the node to another community by hand.
 */
final class StoredProperties {
    private final PropertyNames names;
    private final Map<String, Object> values;

    StoredProperties(PropertyNames names, Map<String, Object> values) {
        this.names = names;
        this.values = values;
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean has(WrittenProperty property) {
        return get(property) != null;
    }

    boolean isUsers(WrittenProperty property) {
        return has(property) && !(fits(property) && isPartOfAResult(property));
    }

    private boolean isPartOfAResult(WrittenProperty property) {
        return switch (property) {
            case STRONGEST -> isResult() && (!fits(IDS) || idsStartWithStrongest());
            case IDS -> isResult() && (!fits(SCORES) || aligned(IDS, SCORES) || idsStartWithStrongest());
            case SCORES, ATTRIBUTES -> isResult();
            case RELEVANCE -> isResult() && (!fits(ATTRIBUTES) || aligned(ATTRIBUTES, RELEVANCE));
            case OUTLIER_OF, OUTLIER_SCORE, OUTLIER_ATTRIBUTES ->
                fits(OUTLIER_OF)
                        ? fits(OUTLIER_SCORE) || fits(OUTLIER_ATTRIBUTES)
                        : fits(OUTLIER_SCORE) && fits(OUTLIER_ATTRIBUTES);
        };
    }

    /** Ids with scores are common in people's own data, so they alone prove nothing. */
    private boolean isResult() {
        return aligned(ATTRIBUTES, RELEVANCE)
                || (aligned(IDS, SCORES) && idsStartWithStrongest() && (fits(ATTRIBUTES) || fits(RELEVANCE)));
    }

    /** Whether the node lists the community. */
    boolean lists(long communityId) {
        return positionOf(communityId) >= 0;
    }

    /** Whether the node holds this score for the community or, if its ids were removed, for any. */
    boolean holdsScore(long communityId, double score) {
        if (!(get(SCORES) instanceof double[] scores)) {
            return false;
        }
        int position = positionOf(communityId);
        return has(IDS)
                ? position >= 0 && position < scores.length && scores[position] == score
                : isResult() && Arrays.stream(scores).anyMatch(held -> held == score);
    }

    /** False if the community is the node's strongest, but the node repeats another one's relevance. */
    boolean mayRepeat(long communityId, @Nullable Object relevance) {
        return positionOf(communityId) != 0 || !has(RELEVANCE) || Objects.deepEquals(get(RELEVANCE), relevance);
    }

    private int positionOf(long communityId) {
        return get(IDS) instanceof long[] ids ? LongArrayList.wrap(ids).indexOf(communityId) : -1;
    }

    private boolean idsStartWithStrongest() {
        return get(STRONGEST) instanceof Long strongest && positionOf(strongest) == 0;
    }

    private boolean aligned(WrittenProperty first, WrittenProperty second) {
        return fits(first) && fits(second) && Array.getLength(get(first)) == Array.getLength(get(second));
    }

    private boolean fits(WrittenProperty property) {
        Object value = get(property);
        return value != null && property.admits(value);
    }

    private @Nullable Object get(WrittenProperty property) {
        return values.get(names.of(property));
    }
}
