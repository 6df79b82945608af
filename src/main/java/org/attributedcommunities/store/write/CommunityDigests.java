package org.attributedcommunities.store.write;

import org.attributedcommunities.core.compute.Hashing;
import org.attributedcommunities.store.read.ValueSource;
import org.attributedcommunities.store.result.Digest;
import org.neo4j.graphdb.Node;

/** Stores the digests of a write's community nodes. */
final class CommunityDigests {
    /** The most attributes that a community node lists. A limit on its size. */
    private static final int MOST_SOURCES = 100;

    private final WritableResult result;
    private final OptionalProperties optional;
    private final String[] sources;

    CommunityDigests(WritableResult result, OptionalProperties optional) {
        this.result = result;
        this.optional = optional;
        sources = ValueSource.stored(result.digests().sources());
    }

    void store(Node node, int index) {
        optional.store(node, Digest.PROPERTY, Digest.of(result.digests().sums()[index]));
        if (result.digests().sources().size() <= MOST_SOURCES) {
            node.setProperty(Digest.SOURCES, sources);
        } else {
            node.removeProperty(Digest.SOURCES);
        }
    }

    /** Members that were placed or deleted during the run are not in the digest, which must show that all the same. */
    void resize(Node node, int index, long size) {
        if (size != result.cover().tree().communities().get(index).size()) {
            Digest.sumOn(node)
                    .ifPresent(sum -> node.setProperty(Digest.PROPERTY, Digest.of(sum + Hashing.mix(2, size))));
        }
    }
}
