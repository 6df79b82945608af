package org.attributedcommunities.lict.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.attributedcommunities.core.attributes.Content;
import org.attributedcommunities.core.attributes.Reduction;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Attribute;
import org.attributedcommunities.core.graph.Community;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.GraphBuilder;
import org.attributedcommunities.core.graph.Input;
import org.attributedcommunities.core.linear.DenseRows;
import org.attributedcommunities.core.linear.KMeans;
import org.attributedcommunities.core.partition.Partition;
import org.attributedcommunities.core.partition.Resolutions;
import org.attributedcommunities.stats.Chance;
import org.attributedcommunities.stats.MutualSupport;
import org.attributedcommunities.stats.likelihood.PartitionModel;

/** Where no attribute follows the links, a mix would blur both. So one of them decides, and a warning says which. */
final class LinksOrContent {
    private final Input input;
    private final Job job;

    /** Those with a structure of their own. */
    private final List<Attribute> structured;

    LinksOrContent(Input input, Job job) {
        this.input = input;
        this.job = job;
        boolean[] supported = MutualSupport.of(input.graph().nodeCount(), input.attributes(), input.seed(), job);
        structured = IntStream.range(0, supported.length)
                .filter(attribute -> supported[attribute])
                .mapToObj(input.attributes()::get)
                .toList();
    }

    Balance clearer() {
        // Communities that must be connected cannot do without the links.
        if (input.boundaries().connected()) {
            return byLinks(Optional.empty());
        }
        Resolutions resolutions = new Resolutions(input.graph(), input.seed(), job);
        Partition ofLinks = resolutions.at(1);
        if (!showGroups(ofLinks)) {
            return withoutLinks((input.graph().edgeCount() == 0
                            ? "The scope has no relationships"
                            : "The links show no communities, and no attribute follows them")
                    + ", so these communities come from the attributes alone."
                    + (structured.isEmpty() ? " They only sort nodes by value, and are no better than chance." : "")
                    + " Check relationshipTypes; communities.profile shows which attributes follow the links.");
        }
        return !structured.isEmpty() && isContentClearer(ofLinks)
                ? withoutLinks(disagreement("attributes, which are clearer. Pass attributes: [] to follow the links."))
                : byLinks(Optional.of(resolutions));
    }

    /** The attributes with a structure of their own count, or else all. */
    Balance byContent(Graph links, List<String> warnings) {
        return Balance.of(
                input,
                links,
                attribute -> structured.isEmpty()
                                || structured.contains(input.attributes().get(attribute))
                        ? 1
                        : 0,
                warnings);
    }

    private Balance withoutLinks(String warning) {
        return byContent(new GraphBuilder(input.graph().nodeCount(), false).build(job), List.of(warning));
    }

    private Balance byLinks(Optional<Resolutions> groups) {
        String warning = structured.isEmpty()
                ? "No attribute follows the links, so these communities come from the links alone. communities.profile shows which attributes do, and weighAttributes: false uses yours regardless."
                : disagreement("links. Set linkWeight: 0 to follow the attributes.");
        return Balance.ofLinks(input, groups, warning);
    }

    private String disagreement(String outcome) {
        return "The links and the attributes "
                + structured.stream().map(Attribute::name).toList()
                + " both have strong structure, but they disagree. These communities follow the " + outcome;
    }

    /** Where the content is no rival, plain groups are enough. */
    private boolean showGroups(Partition groups) {
        int count = groups.groups(Math.min(Community.LEAST_SIZE, input.minCommunitySize()), job)
                .size();
        return count > 1
                && (Chance.beatsRandomLinks(input, groups, job)
                        || (structured.isEmpty() && Chance.isPlain(input.graph(), groups, job)));
    }

    /** Whether a node's values gain more from groups of their own than its links gain from theirs. */
    private boolean isContentClearer(Partition ofLinks) {
        int[] all = IntStream.range(0, ofLinks.nodeCount()).toArray();
        DenseRows reduced =
                Reduction.of(Content.matrix(all.length, structured, job), Reduction.COMPONENTS, input.seed(), job);
        Partition ofContent = KMeans.rough(reduced, Math.min(Reduction.COMPONENTS, ofLinks.count()), input.seed(), job);
        PartitionModel model = PartitionModel.of(
                input.graph(), structured, Optional.of(reduced), all, new PartitionModel.Weights(1, 1), job);
        double lead = model.contentGain(ofContent) - model.contentGain(ofLinks);
        return lead / Arrays.stream(ofContent.sizes()).sum()
                > model.linkGain(ofLinks) / Arrays.stream(ofLinks.sizes()).sum();
    }
}
