package org.attributedcommunities.store.result;

import static org.attributedcommunities.store.result.WrittenProperty.ATTRIBUTES;
import static org.attributedcommunities.store.result.WrittenProperty.IDS;
import static org.attributedcommunities.store.result.WrittenProperty.OUTLIER_ATTRIBUTES;
import static org.attributedcommunities.store.result.WrittenProperty.OUTLIER_OF;
import static org.attributedcommunities.store.result.WrittenProperty.OUTLIER_SCORE;
import static org.attributedcommunities.store.result.WrittenProperty.PATH;
import static org.attributedcommunities.store.result.WrittenProperty.RELEVANCE;
import static org.attributedcommunities.store.result.WrittenProperty.SCORES;
import static org.attributedcommunities.store.result.WrittenProperty.STRONGEST;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a node holds under the names that a write uses, and which of that an earlier write stored. Users' nodes carry no
 * mark of ours, so a result is known by its shape. {@link #isUsers} is the strict test, for overwriting: it takes
 * several lists whose names, types and lengths all fit. {@link #supports} is the lenient one, for reading. Both still
 * know a result after a user has removed a part of it, or moved the node to another community by hand.
 */
public final class StoredProperties {
    private static final WrittenProperty[] ALL = WrittenProperty.values();

    private final Function<WrittenProperty, @Nullable Object> reader;
    private final Map<WrittenProperty, Object> values = new EnumMap<>(WrittenProperty.class);
    private int asked;

    StoredProperties(Function<WrittenProperty, @Nullable Object> reader) {
        this.reader = reader;
    }

    public boolean isEmpty() {
        return held() == 0;
    }

    public boolean has(WrittenProperty property) {
        return get(property) != null;
    }

    /** Which of the properties the node has, as the sum of their {@link WrittenProperty#bit}s. */
    public short held() {
        int bits = 0;
        for (WrittenProperty property : ALL) {
            bits |= has(property) ? property.bit() : 0;
        }
        return (short) bits;
    }

    public boolean isUsers(WrittenProperty property) {
        return has(property) && !(fits(property) && isPartOfAResult(property));
    }

    /** Whether this node speaks for the property being a part of a result. {@link Ownership} asks many. */
    boolean supports(WrittenProperty property) {
        return switch (property) {
            case IDS -> idsStartWithStrongest() || resemblesResult();
            case PATH -> (get(STRONGEST) instanceof Long id && startsWith(PATH, id)) || confirmsPath();
            case OUTLIER_OF, OUTLIER_SCORE, OUTLIER_ATTRIBUTES -> !isUsers(property) || resemblesResult();
            case STRONGEST, SCORES, ATTRIBUTES, RELEVANCE -> resemblesResult();
        };
    }

    private boolean resemblesResult() {
        return (idsStartWithStrongest() && fits(SCORES))
                || (fits(RELEVANCE) && (fits(IDS) || fits(ATTRIBUTES)))
                || mayBeUnexplainedResult();
    }

    boolean startsWith(WrittenProperty list, long communityId) {
        return get(list) instanceof long[] ids && ids.length > 0 && ids[0] == communityId;
    }

    private boolean isPartOfAResult(WrittenProperty property) {
        return switch (property) {
            case STRONGEST -> isResult() && (!fits(IDS) || idsStartWithStrongest());
            case IDS -> isResult() && (!fits(SCORES) || aligned(IDS, SCORES) || idsStartWithStrongest());
            case SCORES, ATTRIBUTES -> isResult();
            case PATH -> confirmsPath();
            case RELEVANCE -> isResult() && (!fits(ATTRIBUTES) || aligned(ATTRIBUTES, RELEVANCE));
            case OUTLIER_OF, OUTLIER_SCORE, OUTLIER_ATTRIBUTES ->
                fits(OUTLIER_OF)
                        ? fits(OUTLIER_SCORE) || fits(OUTLIER_ATTRIBUTES)
                        : fits(OUTLIER_SCORE) && fits(OUTLIER_ATTRIBUTES);
        };
    }

    /** Empty unless it is a list of integers that repeats none. */
    public long[] path() {
        return get(PATH) instanceof long[] path
                        && Arrays.stream(path).distinct().count() == path.length
                ? path
                : LongArrays.EMPTY_ARRAY;
    }

    /** Whether the node has a path that starts at its only community. */
    public boolean confirmsPath() {
        return get(IDS) instanceof long[] ids && ids.length == 1 && startsWith(PATH, ids[0]);
    }

    /** Ids with scores are common in people's own data, so they alone prove nothing. */
    private boolean isResult() {
        return aligned(ATTRIBUTES, RELEVANCE)
                || (aligned(IDS, SCORES) && idsStartWithStrongest() && (fits(ATTRIBUTES) || fits(RELEVANCE)));
    }

    /**
     * Whether the node holds just an id, ids and scores that could be ours: what mutate gives, and what is left once a
     * user has removed the explanations. One node cannot settle that.
     */
    public boolean mayBeUnexplainedResult() {
        if (has(ATTRIBUTES) || has(RELEVANCE) || !(get(SCORES) instanceof double[] scores)) {
            return false;
        }
        if (scores.length == 0) {
            return Objects.equals(get(STRONGEST), -1L) && get(IDS) instanceof long[] ids && ids.length == 0;
        }
        return aligned(IDS, SCORES)
                && idsStartWithStrongest()
                && IntStream.range(0, scores.length)
                        .allMatch(i -> isScore(scores[i]) && (i == 0 || scores[i] <= scores[i - 1]));
    }

    public boolean hasComputedScore() {
        return get(SCORES) instanceof double[] scores && Arrays.stream(scores).anyMatch(StoredProperties::isComputed);
    }

    /**
     * Scores are computed as floats, and stored as doubles. Of the decimals that people type, only ones like 0.5 and
     * 0.375 are floats too.
     */
    public static boolean isComputed(double score) {
        return isScore(score) && score * 1024 != Math.rint(score * 1024);
    }

    private static boolean isScore(double value) {
        return value > 0 && value <= 1 && (float) value == value;
    }

    /** Whether a write or a placing has given the node a community. */
    public boolean isMember() {
        return fits(IDS) && (!isUsers(IDS) || mayBeUnexplainedResult());
    }

    /** For a member: the parts that say so, without any value of the user's under those names. */
    public List<WrittenProperty> membershipParts() {
        boolean unexplained = mayBeUnexplainedResult();
        return Stream.of(STRONGEST, IDS, SCORES, ATTRIBUTES, RELEVANCE, PATH)
                .filter(part -> has(part) && (!isUsers(part) || (unexplained && part != PATH)))
                .toList();
    }

    /** Whether the node lists the community. */
    public boolean lists(long communityId) {
        return positionOf(communityId) >= 0;
    }

    /** Whether the node holds this score for the community or, if its ids were removed, for any. */
    public boolean holdsScore(long communityId, double score) {
        if (!(get(SCORES) instanceof double[] scores)) {
            return false;
        }
        int position = positionOf(communityId);
        return has(IDS)
                ? position >= 0 && position < scores.length && scores[position] == score
                : isResult() && Arrays.stream(scores).anyMatch(held -> held == score);
    }

    /** False if the community is the node's strongest, but the node repeats another one's relevance. */
    public boolean mayRepeat(long communityId, @Nullable Object relevance) {
        return positionOf(communityId) != 0 || !has(RELEVANCE) || Objects.deepEquals(get(RELEVANCE), relevance);
    }

    private int positionOf(long communityId) {
        return get(IDS) instanceof long[] ids ? LongArrayList.wrap(ids).indexOf(communityId) : -1;
    }

    private boolean idsStartWithStrongest() {
        return get(STRONGEST) instanceof Long strongest && startsWith(IDS, strongest);
    }

    private boolean aligned(WrittenProperty first, WrittenProperty second) {
        return fits(first) && fits(second) && Array.getLength(get(first)) == Array.getLength(get(second));
    }

    private boolean fits(WrittenProperty property) {
        Object value = get(property);
        return value != null && property.admits(value);
    }

    public @Nullable Object get(WrittenProperty property) {
        if ((asked & property.bit()) == 0) {
            asked |= property.bit();
            Object value = reader.apply(property);
            if (value != null) {
                values.put(property, value);
            }
        }
        return values.get(property);
    }
}
