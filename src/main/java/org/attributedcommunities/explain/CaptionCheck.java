package org.attributedcommunities.explain;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells whether a caption consists of given parts. Those may hold commas themselves, so it is matched rather than split. */
final class CaptionCheck {
    /** What follows a part: another, a member's name in brackets, or the end with any number that made it distinct. */
    private static final Pattern JOINT = Pattern.compile(", | \\(|\\)?( #\\S+)?$");

    /** A limit on the letters of a caption that could be ours. */
    private static final int LONGEST = 300;

    private CaptionCheck() {}

    static boolean consistsOf(String caption, List<String> parts) {
        if (caption.isEmpty() || caption.length() > LONGEST) {
            return false;
        }
        boolean[] reached = new boolean[caption.length() + 1];
        reached[0] = true;
        for (int start = 0; start < caption.length(); start++) {
            for (int i = 0; reached[start] && i < parts.size(); i++) {
                if (caption.startsWith(parts.get(i), start)) {
                    Matcher joint =
                            JOINT.matcher(caption).region(start + parts.get(i).length(), caption.length());
                    if (joint.lookingAt()) {
                        reached[joint.end()] = true;
                    }
                }
            }
        }
        return reached[caption.length()];
    }
}
