package org.attributedcommunities.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.attributedcommunities.core.attributes.Features;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;

/** What all communities are compared with. */
final class Population {
    final int nodeCount;
    final Features features;
    final List<Attribute> readable;
    final List<Attribute.Vectors> vectorAttributes = new ArrayList<>();
    final Map<String, Integer> positions = new HashMap<>();
    final Map<String, VectorShares> vectors = new HashMap<>();

    Population(int nodeCount, List<Attribute> attributes, Job job) {
        this.nodeCount = nodeCount;
        readable = new ArrayList<>();
        for (Attribute attribute : attributes) {
            if (attribute instanceof Attribute.Vectors values) {
                vectorAttributes.add(values);
                vectors.put(values.name(), new VectorShares(values, job));
            } else {
                positions.put(attribute.name(), readable.size());
                readable.add(attribute);
            }
        }
        features = new Features(nodeCount, readable, job);
    }
}
