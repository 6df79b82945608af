package org.attributedcommunities.demo.csv;

import java.util.function.Consumer;
import org.attributedcommunities.store.values.StoredValue;

/** Counts the rows that are left out for one reason, and remembers the first. */
final class Skipped {
    private int count;
    private String first = "";

    /** The {@code value} is what is wrong with it, or empty. */
    void add(Row row, String value) {
        if (count++ == 0) {
            first = "line " + row.line() + (value.isEmpty() ? "" : ", with " + StoredValue.show(value));
        }
    }

    String first() {
        return first;
    }

    void tell(Sheet sheet, String reason, Consumer<String> notes) {
        if (count > 0) {
            notes.accept("Rows of " + sheet.file() + " that " + reason + " were skipped: " + count + ". The first is "
                    + first + ".");
        }
    }
}
