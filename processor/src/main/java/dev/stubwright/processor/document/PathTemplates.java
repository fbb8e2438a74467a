package dev.stubwright.processor.document;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables in paths and server URLs. */
public final class PathTemplates {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]+)}");

    private PathTemplates() {}

    /** The names in order, each once. A fragment is never sent, so what stands in it is no variable. */
    public static Set<String> variables(String template) {
        if (template.indexOf('{') < 0) {
            return Set.of();
        }
        int fragment = template.indexOf('#');
        Set<String> names = new LinkedHashSet<>();
        Matcher variable = VARIABLE.matcher(fragment < 0 ? template : template.substring(0, fragment));
        while (variable.find()) {
            names.add(variable.group(1));
        }
        return names;
    }

    /** A template with its variables' names blanked, which is all that a server sees of it. */
    public static String shape(String template) {
        return VARIABLE.matcher(template).replaceAll("{}");
    }
}
