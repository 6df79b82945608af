package org.attributedcommunities.store.result;

import it.unimi.dsi.fastutil.floats.FloatArrays;
import java.util.Objects;
import java.util.Optional;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.store.Entities;
import org.attributedcommunities.store.values.ValueHash;
import org.attributedcommunities.store.values.VectorColumn;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/**
 * What community nodes remember of centroidProperty, so that placing keeps the centroids right unasked.
 *
 * @param name of the community node's property
 * @param source the members' property
 * @param width the length of their vectors
 */
public record Centroid(String name, String source, int width) {
    /** On a community node: the three components. */
    static final String DEFINITION = "_centroidOf";

    /** On a community node: the sum of its members' vectors, and last how many those are. */
    static final String SUM = "_centroidSum";

    /** On a membership: the hash of the vector that is in the sum. It tells whether the user has edited that since. */
    static final String COUNTED = "_vectorHash";

    public static Optional<Centroid> on(Node community) {
        return Entities.property(community, DEFINITION) instanceof String[] parts
                        && parts.length == 3
                        && parts[2].matches("[0-9]{1,4}")
                ? Optional.of(new Centroid(parts[0], parts[1], Integer.parseInt(parts[2])))
                : Optional.empty();
    }

    /** Takes away what an earlier write has stored by another definition. */
    public static void define(Optional<Centroid> centroid, Node community) {
        Optional<Centroid> earlier = on(community);
        if (!earlier.equals(centroid)) {
            earlier.ifPresent(replaced -> OptionalProperty.withdraw(community, replaced.name));
            community.removeProperty(SUM);
            centroid.ifPresentOrElse(
                    next -> community.setProperty(
                            DEFINITION, new String[] {next.name, next.source, Integer.toString(next.width)}),
                    () -> community.removeProperty(DEFINITION));
        }
    }

    /** Empty if the member has none of the right length, and so does not count. */
    public float[] vectorOf(Node member) {
        float[] vector = VectorColumn.ofNumbers(Entities.property(member, source));
        return vector.length == width ? vector : FloatArrays.EMPTY_ARRAY;
    }

    /** Empty until a write has counted the members. */
    public Optional<double[]> sumOn(Node community) {
        return Entities.property(community, SUM) instanceof double[] sum && sum.length == width + 1
                ? Optional.of(sum.clone())
                : Optional.empty();
    }

    public static void storeSum(Node community, double[] sum) {
        community.setProperty(SUM, sum);
    }

    /** Notes on a membership which vector counts. It may be empty. */
    public static void mark(Relationship membership, float[] vector) {
        if (vector.length > 0) {
            membership.setProperty(COUNTED, hash(vector));
        } else if (membership.hasProperty(COUNTED)) {
            membership.removeProperty(COUNTED);
        }
    }

    public static boolean isMarkedWith(Relationship membership, float[] vector) {
        return Objects.equals(Entities.property(membership, COUNTED), vector.length > 0 ? hash(vector) : null);
    }

    private static long hash(float[] vector) {
        return ValueHash.of(vector, Job.unattended(1));
    }
}
