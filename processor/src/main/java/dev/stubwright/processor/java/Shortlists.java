package dev.stubwright.processor.java;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Picks for each of several things the first of its names that no other wants. Their order plays no part. */
final class Shortlists {
    private Shortlists() {}

    /**
     * All that clash move on to their next name, so that none has a short name by luck. Those that have no other keep
     * theirs, and are left to a {@link NameScope}.
     *
     * @param spelling makes the Java name of a text
     * @return the text for each thing
     */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    static <T> Map<T, String> choose(
            Collection<T> things, Function<T, List<String>> shortlist, UnaryOperator<String> spelling) {
        Map<T, Deque<String>> left = new IdentityHashMap<>();
        things.forEach(thing -> left.put(thing, new ArrayDeque<>(shortlist.apply(thing))));
        Map<String, String> spelled = new HashMap<>();
        Function<String, String> key = text ->
                spelled.computeIfAbsent(text, unused -> spelling.apply(text).toLowerCase(Locale.ROOT));
        boolean moved = left.values().stream().anyMatch(texts -> texts.size() > 1);
        while (moved) {
            Map<String, List<Deque<String>>> rivals = new HashMap<>();
            left.values()
                    .forEach(texts -> rivals.computeIfAbsent(key.apply(texts.getFirst()), unused -> new ArrayList<>(1))
                            .add(texts));
            moved = false;
            for (Map.Entry<String, List<Deque<String>>> clash : rivals.entrySet()) {
                for (Deque<String> texts : clash.getValue()) {
                    while (clash.getValue().size() > 1
                            && texts.size() > 1
                            && key.apply(texts.getFirst()).equals(clash.getKey())) {
                        texts.removeFirst();
                        moved = true;
                    }
                }
            }
        }
        Map<T, String> chosen = new IdentityHashMap<>();
        left.forEach((thing, texts) -> chosen.put(thing, texts.getFirst()));
        return chosen;
    }
}
