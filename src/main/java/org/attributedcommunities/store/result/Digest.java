package org.attributedcommunities.store.result;

import java.util.HexFormat;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.attributedcommunities.store.Entities;
import org.neo4j.graphdb.Node;

/**
 * How a community's digest is shown and stored. It is a sum of hashes, one for each member and one for each link inside, so
 * placing a node updates it without reading the other members.
 */
public final class Digest {
    public static final String PROPERTY = "digest";

    /** On a community node: what the digest has read of each member, so that placing reads the same. */
    public static final String SOURCES = "_digestOf";

    /** It tells ours from a digest that the user has stored. */
    private static final String PREFIX = "ac1:";

    private static final Pattern FORM = Pattern.compile(PREFIX + "[0-9a-f]{16}");

    private Digest() {}

    public static String of(long sum) {
        return PREFIX + HexFormat.of().toHexDigits(sum);
    }

    /** Empty if the community node has no digest of ours. */
    public static OptionalLong sumOn(Node node) {
        return Entities.property(node, PROPERTY) instanceof String text
                        && FORM.matcher(text).matches()
                ? OptionalLong.of(HexFormat.fromHexDigitsToLong(text, PREFIX.length(), text.length()))
                : OptionalLong.empty();
    }
}
