package dev.stubwright.document;

/** Is told of the OpenAPI objects that {@link Element#walk} and {@link Element#walkUp} pass. */
@FunctionalInterface
public interface Visitor {
    /**
     * Visits one object. A reference is visited as the kind that it stands for; see {@link Element#isReference}.
     *
     * @return whether to go on from this object: down to what it holds or refers to, or up to what holds it
     */
    boolean visit(ObjectKind kind, Element element);
}
