package dev.stubwright.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiMethod;
import java.io.File;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Source and binary compatibility, as japicmp judges it. */
final class Japicmp {
    private Japicmp() {}

    static List<String> breaks(String before, String now, List<String> packages) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(before.split(File.pathSeparator)));
        options.setNewClassPath(List.of(now.split(File.pathSeparator)));
        packages.forEach(name -> options.getFilters().getIncludes().add(new JavadocLikePackageFilter(name, true)));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options).compare(jars(before), jars(now))) {
            String name = type.getFullyQualifiedName();
            if (name.startsWith(PublicApi.NOT_API)
                    || type.getChangeStatus() == JApiChangeStatus.NEW
                    || isHidden(type)) {
                continue;
            }
            note(name, type, breaks);
            note(name + "'s superclass", type.getSuperclass(), breaks);
            type.getInterfaces().forEach(each -> note(name + " as " + each.getFullyQualifiedName(), each, breaks));
            type.getFields().forEach(field -> note(name + "." + field.getName(), field, breaks));
            type.getConstructors().forEach(constructor -> note("new " + name, constructor, breaks));
            type.getMethods().stream()
                    .filter(method -> !asksNothingOfUsers(name, method))
                    .forEach(method -> note(name + "." + method.getName() + "()", method, breaks));
        }
        return breaks;
    }

    private static boolean isHidden(JApiHasAccessModifier part) {
        return part.getAccessModifier()
                .getOldModifier()
                .filter(access -> access.getLevel() < AccessModifier.PROTECTED.getLevel())
                .isPresent();
    }

    private static List<JApiCmpArchive> jars(String classPath) {
        return Stream.of("runtime", "processor")
                .map(module ->
                        new JApiCmpArchive(PublicApi.entry(classPath, module).toFile(), "0.0.0"))
                .toList();
    }

    private static void note(String name, JApiCompatibility part, List<String> breaks) {
        if (part instanceof JApiHasAccessModifier member && isHidden(member)) {
            return;
        }
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    /** japicmp takes any new abstract method for a break, even in a sealed type or as an attribute with a default. */
    private static boolean asksNothingOfUsers(String className, JApiMethod method) {
        if (method.getChangeStatus() != JApiChangeStatus.NEW) {
            return false;
        }
        try {
            Class<?> type = Class.forName(className, false, Japicmp.class.getClassLoader());
            return type.isSealed()
                    || Stream.of(type.getDeclaredMethods())
                            .filter(attribute -> attribute.getName().equals(method.getName()))
                            .map(Method::getDefaultValue)
                            .anyMatch(fallback -> fallback != null);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
