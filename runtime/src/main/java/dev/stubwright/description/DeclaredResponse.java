package dev.stubwright.description;

import java.util.List;
import java.util.Optional;

/** A response as the description declares it. */
public interface DeclaredResponse {
    /** The key: a code such as {@code 200}, a range such as {@code 4XX}, or {@code default}. */
    String status();

    /** What it means, in CommonMark. */
    Optional<String> description();

    /** Its media types, in declared order. */
    List<Content> content();

    /** Its headers. */
    List<Parameter> headers();

    /** True for 2xx, and for {@code default} where the operation declares no 2xx. */
    boolean isSuccess();

    /** True for 3xx. */
    default boolean isRedirection() {
        return status().startsWith("3");
    }

    /** True for 4xx and 5xx, and for {@code default} where it is not the success. */
    default boolean isFailure() {
        return !isSuccess() && !isRedirection() && !status().startsWith("1");
    }
}
