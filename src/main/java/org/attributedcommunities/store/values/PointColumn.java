package org.attributedcommunities.store.values;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import org.attributedcommunities.core.attributes.Globe;
import org.attributedcommunities.core.attributes.Regions;
import org.attributedcommunities.core.graph.Attribute;

/** Builds the column of a point attribute. */
final class PointColumn {
    /** Beyond this, squared distances would overflow the floats that hold them. */
    private static final double MAX_COORDINATE = 1e18;

    private PointColumn() {}

    static Attribute of(StoredColumn column) {
        double[][] positions = new double[column.size()][];
        StoredPoint first = null;
        int firstNode = -1;
        for (int node = 0; node < positions.length; node++) {
            column.job().checkAt(node);
            positions[node] = DoubleArrays.EMPTY_ARRAY;
            if (column.values()[node] instanceof StoredPoint point) {
                if (first == null) {
                    first = point;
                    firstNode = node;
                }
                if (point.isGeographic()
                        ? !first.isGeographic()
                        : !point.system().equals(first.system())) {
                    throw column.error("mixes " + column.cite(firstNode) + " and " + column.cite(node)
                            + ", which have no distance. Store all in one coordinate system.");
                }
                if (!Arrays.stream(point.coordinates()).allMatch(value -> Math.abs(value) <= MAX_COORDINATE)) {
                    throw column.unfit(node, Attribute.Type.POINT);
                }
                column.memory().claim(Regions.BYTES_PER_NODE);
                positions[node] = point.isGeographic()
                        ? Globe.position(point.coordinates()[1], point.coordinates()[0])
                        : point.coordinates();
            }
        }
        return Regions.of(
                column.spec().name(),
                column.spec().weight(),
                positions,
                first != null && first.isGeographic(),
                column.job());
    }
}
