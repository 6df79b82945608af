package org.attributedcommunities.config;

import java.util.List;

/** The methods of this plugin. */
public final class Methods {
    public static final MethodKeys CESNA = new CesnaKeys();
    public static final MethodKeys LICT = new LictKeys();
    public static final MethodKeys FOCUSCO = new FocusCoKeys();
    public static final MethodKeys ACM = new AcmKeys();
    public static final List<MethodKeys> ALL = List.of(CESNA, LICT, FOCUSCO, ACM);

    private Methods() {}

    /** The names of the methods that take a key. */
    static List<String> ownersOf(String key) {
        return ALL.stream()
                .filter(method ->
                        method.keys().stream().anyMatch(own -> own.name().equalsIgnoreCase(key)))
                .map(MethodKeys::name)
                .toList();
    }
}
