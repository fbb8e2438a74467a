package dev.stubwright.processor.java;

import java.util.EnumSet;
import java.util.Set;

/** An edition's rules for the Java API of a client. */
public final class JavaRules {
    /** What an edition may give a client beyond edition 1. */
    enum Trait {
        /** An optional body is also an argument, and one with no properties is not needed. */
        BODY_ARGUMENTS,
        /** A schema that extends another by {@code allOf} is a subtype of it. */
        SUBTYPES,
        /** Types say where null may stand. */
        NULL_MARKS,
        /** A request that pages has {@code items()}, and one for an event stream {@code events()}. */
        ITEMS_AND_EVENTS
    }

    public static final JavaRules LITERAL = new JavaRules(
            new LiteralNaming(), Integer.MAX_VALUE, 3, Reserved.MODEL, Reserved.REQUEST, EnumSet.noneOf(Trait.class));

    public static final JavaRules IDIOMATIC = new JavaRules(
            new ShortNaming(), 80, 6, Reserved.SERIALIZABLE_MODEL, Reserved.PAGED_REQUEST, EnumSet.allOf(Trait.class));

    final Naming naming;

    /** The length of the longest name of a class or a member. */
    final int maxLength;

    /** How many classes may stand within each other, the outermost included. */
    final int maxNesting;

    final Set<String> reservedOnModels;
    final Set<String> reservedOnRequests;
    private final Set<Trait> traits;

    private JavaRules(
            Naming naming,
            int maxLength,
            int maxNesting,
            Set<String> reservedOnModels,
            Set<String> reservedOnRequests,
            Set<Trait> traits) {
        this.naming = naming;
        this.maxLength = maxLength;
        this.maxNesting = maxNesting;
        this.reservedOnModels = reservedOnModels;
        this.reservedOnRequests = reservedOnRequests;
        this.traits = traits;
    }

    boolean has(Trait trait) {
        return traits.contains(trait);
    }

    NameScope members(Set<String> reserved) {
        return new NameScope(reserved, false, maxLength);
    }

    /** Types become files, which some file systems do not tell apart by case. */
    NameScope types(Set<String> reserved) {
        return new NameScope(reserved, true, maxLength);
    }

    /** For the starts of the names of types, which leave room for this suffix. */
    NameScope stems(String suffix) {
        return new NameScope(Set.of(), true, maxLength - suffix.length());
    }
}
