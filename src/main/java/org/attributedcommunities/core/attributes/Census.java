package org.attributedcommunities.core.attributes;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.PartialAttribute;

/** Counts of an attribute's values. {@code unique} means that no two nodes share a token. */
public record Census(long distinct, long missing, boolean constant, boolean unique) {
    public static Census of(PartialAttribute attribute) {
        int size = attribute.nodes().length;
        Census own = of(attribute.values(), size);
        return new Census(own.distinct, own.missing + attribute.nodeCount() - size, own.constant, own.unique);
    }

    public static Census of(Attribute attribute, int nodeCount) {
        return of(attribute, nodeCount, Integer.MAX_VALUE);
    }

    /** Numbers and vectors are only counted as far as it takes to tell that they differ. */
    public static Census quick(Attribute attribute, int nodeCount) {
        return of(attribute, nodeCount, 2);
    }

    private static Census of(Attribute attribute, int nodeCount, int enough) {
        if (attribute instanceof Attribute.Points points) {
            return of(points.coordinates(), nodeCount, enough);
        }
        long missing =
                IntStream.range(0, nodeCount).filter(attribute::isMissing).count();
        if (attribute instanceof Attribute.Tokens tokens) {
            int[] holders = tokens.rows().columnSizes();
            boolean constant = !tokens.isWordless()
                    && Arrays.stream(holders).allMatch(count -> count == 0 || count == nodeCount - missing);
            if (tokens.type() == Attribute.Type.BOOLEAN) {
                return new Census(constant ? 1 : 2, missing, constant, false);
            }
            return new Census(
                    holders.length, missing, constant, Arrays.stream(holders).allMatch(count -> count == 1));
        }
        LongSet values = new LongOpenHashSet();
        for (int node = 0; node < nodeCount && values.size() < enough; node++) {
            if (!attribute.isMissing(node)) {
                values.add(
                        attribute instanceof Attribute.Numbers numbers
                                ? Double.doubleToLongBits(numbers.values()[node])
                                : Arrays.hashCode(((Attribute.Vectors) attribute).values()[node]));
            }
        }
        return new Census(values.size(), missing, values.size() <= 1, false);
    }
}
