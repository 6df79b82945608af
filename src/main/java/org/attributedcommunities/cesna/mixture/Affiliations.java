package org.attributedcommunities.cesna.mixture;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import org.attributedcommunities.core.compute.Accumulator;
import org.attributedcommunities.core.compute.Job;
import org.attributedcommunities.core.graph.Graph;
import org.attributedcommunities.core.graph.PackedRows;
import org.attributedcommunities.core.graph.SparseRows;
import org.attributedcommunities.core.partition.Partition;

/** Each node's set of communities. It gives each of them an equal share of itself. */
public final class Affiliations {
    /** For each node, its communities with its share in each. */
    public final PackedRows rows;

    public final int communityCount;

    /** The most communities that a node may have. */
    final int capacity;

    /** A node in more groups than it may have keeps those that take most of its links. */
    public Affiliations(Observations data, List<int[]> groups) {
        communityCount = groups.size();
        capacity = PackedRows.capacity(data.given.maxMemberships(), communityCount, data.nodeCount());
        SparseRows offered = SparseRows.of(groups, data.nodeCount()).transpose(data.job);
        int[] sizes = new int[data.nodeCount()];
        data.job.forEach(sizes.length, node -> sizes[node] = Math.min(capacity, offered.size(node)));
        rows = new PackedRows(sizes, communityCount, data.job);
        List<Accumulator> links = data.job.perWorker(() -> new Accumulator(communityCount));
        data.job.forChunks(data.nodeCount(), 1024, (worker, from, to) -> {
            for (int node = from; node < to; node++) {
                if (offered.size(node) > capacity) {
                    keepStrongest(node, offered, data.graph, links.get(worker));
                } else {
                    for (int slot = offered.start(node); slot < offered.end(node); slot++) {
                        rows.append(node, offered.column(slot), 1.0 / offered.size(node));
                    }
                }
            }
        });
    }

    /** Each community takes its label for a number, so that those with the same one merge. One without a label is dropped. */
    Affiliations(Observations data, Affiliations earlier, Partition labels) {
        communityCount = labels.count();
        capacity = PackedRows.capacity(data.given.maxMemberships(), communityCount, data.nodeCount());
        int[] sizes = new int[data.nodeCount()];
        data.job.forEach(sizes.length, node -> {
            for (int i = 0; i < earlier.rows.size(node); i++) {
                sizes[node] += earlier.isFirstWithLabel(node, i, labels) ? 1 : 0;
            }
        });
        rows = new PackedRows(sizes, communityCount, data.job);
        data.job.forEach(sizes.length, node -> {
            for (int i = 0; i < earlier.rows.size(node); i++) {
                if (earlier.isFirstWithLabel(node, i, labels)) {
                    rows.append(node, labels.label(earlier.rows.key(node, i)), 1.0 / sizes[node]);
                }
            }
        });
    }

    private boolean isFirstWithLabel(int node, int index, Partition labels) {
        int label = labels.label(rows.key(node, index));
        boolean first = label != Partition.NONE;
        for (int i = 0; i < index && first; i++) {
            first = labels.label(rows.key(node, i)) != label;
        }
        return first;
    }

    private void keepStrongest(int node, SparseRows offered, Graph graph, Accumulator links) {
        links.clear();
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            for (int at = offered.start(graph.target(slot)); at < offered.end(graph.target(slot)); at++) {
                links.add(offered.column(at), graph.weight(slot));
            }
        }
        int[] ranked = offered.row(node);
        IntArrays.mergeSort(ranked, (a, b) -> Double.compare(links.get(b), links.get(a)));
        for (int i = 0; i < capacity; i++) {
            rows.append(node, ranked[i], 1.0 / capacity);
        }
    }

    /** The share that a member gives to each of its communities. */
    public double share(int member) {
        return 1.0 / rows.size(member);
    }

    /** Whether two nodes share a community other than these two. */
    public boolean shareAnother(int node, int other, int first, int second) {
        for (int i = 0; i < rows.size(node); i++) {
            int community = rows.key(node, i);
            if (community != first && community != second && rows.find(other, community) > 0) {
                return true;
            }
        }
        return false;
    }

    int[] sizes() {
        int[] sizes = new int[communityCount];
        for (int node = 0; node < rows.rowCount(); node++) {
            for (int i = 0; i < rows.size(node); i++) {
                sizes[rows.key(node, i)]++;
            }
        }
        return sizes;
    }

    /** The nodes of each community, ascending. */
    public List<int[]> groups(Job job) {
        SparseRows members = SparseRows.filled(
                        rows.rowCount(),
                        communityCount,
                        false,
                        rows::size,
                        (worker, node, matrix) -> {
                            for (int i = 0; i < rows.size(node); i++) {
                                matrix.set(matrix.start(node) + i, rows.key(node, i), 1);
                            }
                        },
                        job)
                .transpose(job);
        return job.map(communityCount, (worker, community) -> members.row(community));
    }
}
