package dev.stubwright.processor.java;

import dev.stubwright.internal.format.Kind;
import dev.stubwright.internal.format.MediaType;
import dev.stubwright.processor.api.service.ServiceContent;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Names the media types of one body that have Java types of their own. */
final class ViewNames {
    private ViewNames() {}

    /** A word for each view, in order. The preferred one's is empty. */
    static List<String> of(List<ServiceContent> views) {
        String[] names = new String[views.size()];
        Arrays.fill(names, "");
        NameScope scope = new NameScope(Set.of(), false, Integer.MAX_VALUE);
        for (int i = 1; i < names.length; i++) {
            int index = i;
            MediaType type = views.get(i).type();
            scope.claim(
                    wordFor(views.get(i)),
                    () -> Words.suffix(type.text()),
                    0,
                    type.text(),
                    name -> names[index] = name);
        }
        scope.settle();
        return List.of(names);
    }

    private static String wordFor(ServiceContent content) {
        MediaType type = content.type();
        if (content.isStream()) {
            return "Stream";
        }
        if (content.schema().shape().kind() == Kind.BINARY) {
            return "Bytes";
        }
        if (type.isForm() || type.isMultipart()) {
            return type.isForm() ? "Form" : "Multipart";
        }
        if (type.isXml() || type.isText() || type.isRange()) {
            return type.isXml() ? "Xml" : type.isText() ? "Text" : "Other";
        }
        return Words.type(type.essence().substring(type.essence().indexOf('/') + 1));
    }
}
