package dev.stubwright.document;

import dev.stubwright.processor.diagnostic.Diagnostic;
import dev.stubwright.processor.diagnostic.Diagnostics;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A description cannot be read, or has a fault that leaves no way to do what was asked. */
public final class DocumentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable List<Finding> findings;

    DocumentException(Diagnostics diagnostics) {
        super(diagnostics.messages().stream()
                .filter(message -> message.severity() == dev.stubwright.processor.diagnostic.DiagnosticLevel.ERROR)
                .map(Diagnostics.Message::text)
                .collect(Collectors.joining("\n")));
        this.findings = diagnostics.all().stream()
                .filter(Diagnostic::isError)
                .map(Finding::new)
                .toList();
    }

    /** The errors, in the order found. They are not kept when the exception is serialised. */
    public List<Finding> findings() {
        return findings == null ? List.of() : findings;
    }
}
