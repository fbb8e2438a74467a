package dev.stubwright.processor.java;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands out distinct names. Who gets a name that several want does not depend on who asked first. */
final class NameScope {
    /**
     * A wish for a name.
     *
     * @param rank the lowest wins
     * @param origin the text that the name was made from; it breaks ties, and one that is the name itself wins them
     */
    private record Claim(String name, Supplier<String> fallback, int rank, String origin, Consumer<String> granted) {}

    private static final Comparator<Claim> PRECEDENCE = Comparator.comparingInt(Claim::rank)
            .thenComparing(claim -> !claim.name.equals(claim.origin))
            .thenComparingInt(claim -> claim.origin.length())
            .thenComparing(Claim::origin);

    private final Set<String> reserved;
    private final boolean files;
    private final int maxLength;
    private final Set<String> taken = new HashSet<>();
    private final List<Claim> claims = new ArrayList<>();

    /** {@code files} says that names which differ only in case are the same. */
    NameScope(Set<String> reserved, boolean files, int maxLength) {
        this.reserved = reserved;
        this.files = files;
        this.maxLength = maxLength;
    }

    /** Names members after their wire names, or after {@code x-java-name} where there is one. */
    @SuppressWarnings("IdentityHashMapUsage") // Callers only look up the same objects.
    <T> Map<T, String> name(Collection<T> members, Function<T, String> wireName, Function<T, @Nullable String> chosen) {

        Map<T, String> names = new IdentityHashMap<>();
        for (T member : members) {
            claimMember(wireName.apply(member), chosen.apply(member), name -> names.put(member, name));
        }
        settle();
        return names;
    }

    void claimMember(String wireName, @Nullable String chosen, Consumer<String> granted) {
        String name = chosen == null ? Words.member(wireName) : Words.chosen(chosen, Words::member);
        claim(name, () -> Words.distinctMember(wireName), chosen == null ? 1 : 0, wireName, granted);
    }

    void claim(String name, Supplier<String> fallback, int rank, String origin, Consumer<String> granted) {
        claims.add(new Claim(escaped(name), fallback, rank, origin, granted));
    }

    /** Keeps a name from every claim. */
    void take(String name) {
        taken.add(key(name));
    }

    /** Grants the claims so far. Later ones cannot have these names. */
    void settle() {
        claims.sort(PRECEDENCE);
        List<Claim> losers = new ArrayList<>(0);
        for (Claim claim : claims) {
            if (!grant(claim, claim.name)) {
                losers.add(claim);
            }
        }
        Map<String, Integer> numbers = new HashMap<>(0);
        for (Claim claim : losers) {
            boolean granted = grant(claim, escaped(claim.fallback.get()));
            String stem = Character.isDigit(claim.name.charAt(claim.name.length() - 1)) ? claim.name + "_" : claim.name;
            while (!granted) {
                granted = grant(claim, stem + (numbers.merge(stem, 1, Integer::sum) + 1));
            }
        }
        claims.clear();
    }

    private boolean grant(Claim claim, String whole) {
        String name = Words.shortened(whole, maxLength);
        boolean free = taken.add(key(name));
        if (free) {
            claim.granted.accept(name);
        }
        return free;
    }

    private String escaped(String name) {
        return reserved.contains(name) ? name + "_" : name;
    }

    private String key(String name) {
        return files ? name.toLowerCase(Locale.ROOT) : name;
    }
}
