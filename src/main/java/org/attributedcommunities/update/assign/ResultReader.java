package org.attributedcommunities.update.assign;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.attributedcommunities.store.CallContext;
import org.attributedcommunities.store.Scope;
import org.attributedcommunities.store.Source;
import org.attributedcommunities.store.read.Selection;
import org.attributedcommunities.store.read.Surroundings;
import org.attributedcommunities.store.result.CommunityNodes;
import org.attributedcommunities.store.result.NodeMemberships;
import org.attributedcommunities.store.result.Ownership;
import org.attributedcommunities.store.result.ResultLayout;
import org.attributedcommunities.store.result.ResultName;
import org.attributedcommunities.store.result.ResultSchema;
import org.attributedcommunities.store.result.StoredBoundaries;
import org.attributedcommunities.store.result.StoredProperties;
import org.attributedcommunities.store.result.StoredResult;
import org.attributedcommunities.store.result.WrittenProperty;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;

/** Finds the result that communityProperty names, and reads the part of it around some nodes. */
public final class ResultReader {
    /** An upper estimate for an id that a new node holds. Derived: a boxed value in a list. */
    private static final int BYTES_PER_ID = 64;

    /** The nodes that show the form of a stored result, where a node's neighbours do not. A limit on time. */
    private static final int FORM_SAMPLE = 300;

    private final Source source;
    private final CallContext context;
    private final ResultSchema schema;
    private final ResultLabel label;
    private final Scope sample;

    /** {@code named} may also be the name of the result's ids or its path. */
    public ResultReader(
            Source source, Selection selection, String named, Optional<Label> communityLabel, CallContext context) {
        this.source = source;
        this.context = context;
        sample = ScopeSample.of(FORM_SAMPLE, source, selection, context).scope();
        ResultName name = new Ownership(source, sample, context.job()).resolve(named);
        if (!name.holdsIds()) {
            throw onlyAPart(named, name);
        }
        schema = name.schema();
        label = new ResultLabel(schema.property(), communityLabel, context);
    }

    /** To write a part of a result alone would put it at odds with the rest. */
    private static IllegalArgumentException onlyAPart(String named, ResultName whole) {
        return new IllegalArgumentException("communityProperty '" + named + "' is only a part of the result under '"
                + whole.schema().property() + "'. Pass that name.");
    }

    public String property() {
        return schema.property();
    }

    public boolean sawCommunityNodes() {
        return label.sawCommunityNodes();
    }

    /** That of this result's community nodes, or the one of all results where no member shows it. */
    public Label communityLabel() {
        return label.find(sample);
    }

    /** Those that its community nodes remember. */
    public StoredBoundaries boundaries() {
        try (ResourceIterator<Node> nodes =
                context.transaction().findNodes(communityLabel(), CommunityNodes.OWNER, property())) {
            return nodes.stream()
                    .filter(CommunityNodes::isOne)
                    .findFirst()
                    .map(StoredBoundaries::on)
                    .orElse(StoredBoundaries.NONE);
        }
    }

    /** The nodes that hold no id, or one that means none. FocusCO's outliers have been judged already. */
    public IntPredicate lacking(Scope scope) {
        IntFunction<StoredProperties> reader = schema.reader(source, scope);
        return node -> {
            StoredProperties stored = reader.apply(node);
            return NodeMemberships.of(stored.get(WrittenProperty.STRONGEST)).isEmpty()
                    && !(stored.get(WrittenProperty.OUTLIER_OF) instanceof long[]);
        };
    }

    public NearbyResult around(Surroundings around) {
        Scope scope = around.scope();
        ResultName name = new Ownership(source, scope, context.job()).resolve(property());
        if (name.part() != WrittenProperty.STRONGEST) {
            throw onlyAPart(property(), name);
        }
        BitSet members = members(scope, around.newCount());
        ResultLayout layout = layoutOf(scope.select(members.stream().toArray()));
        IntFunction<StoredProperties> reader = schema.reader(source, scope);
        List<NodeMemberships> ofNewNodes = new ArrayList<>();
        for (int node = 0; node < around.newCount(); node++) {
            context.job().checkAt(node);
            ofNewNodes.add(layout.read(reader.apply(node)));
            context.memory()
                    .claim(BYTES_PER_ID * (1L + ofNewNodes.get(node).ids().size()));
        }
        IntFunction<StoredProperties> sampled = schema.reader(source, sample);
        return new NearbyResult(
                scope,
                StoredResult.read(layout, source, scope, members::get, context),
                ofNewNodes,
                IntStream.range(0, sample.size())
                        .anyMatch(node -> layout.read(sampled.apply(node)).ids().size() > 1));
    }

    /** The other nodes that have a community of this result. */
    private BitSet members(Scope scope, int newCount) {
        IntFunction<@Nullable Object> values = source.property(scope, property());
        BitSet members = new BitSet();
        for (int node = newCount; node < scope.size(); node++) {
            context.job().checkAt(node);
            members.set(node, !NodeMemberships.of(values.apply(node)).isEmpty() && label.admits(scope.node(node)));
        }
        return members;
    }

    /** Beside a result that is not ours, further names are the user's, and a new node gets none of them. */
    private ResultLayout layoutOf(Scope members) {
        ResultLayout layout =
                ResultLayout.of(schema, source, members, members.followedBy(sample.without(members)), context);
        return layout.isOurs() ? layout : layout.shownBy(WrittenProperty.STRONGEST);
    }
}
