package dev.stubwright.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import dev.stubwright.conformance.MemoryFiles;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignaturesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int f();                   | int g();                      | A: public int f()",
                "int f();                   | long f();                     | A: public int f()",
                "Comparable<A> f();         | Comparable<?> f();            | A: public java.lang.Comparable<A> f()",
                "void f();                  | void f() throws Exception;    | A: public void f()",
                "void f(int... n);          | void f(int[] n);              | A: public void f(int[] varargs)",
                "enum E { X }               | enum E { X, Y }               | A.E: constants [X]",
                "class B implements A {}    | class B {}                    | A.B: extends A",
                "@interface N { int n() default 1; } | @interface N { int n() default 2; } | A.N: public int n() default 1",
                "sealed interface S {} enum X implements S {} | sealed interface S {} enum X implements S {}"
                        + " enum Y implements S {} | A.S: permits [A.X]"
            })
    void aBreakIsFound(String before, String after, String lost) throws IOException {
        assertThat(lost(before, after)).containsExactly(lost);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "int f();                   | int f(); default int g() { return 0; }",
                "interface B { A f(); }     | interface C<T> { T f(); } interface B extends C<A> {}",
                "interface B extends A {}   | interface C extends A {} interface B extends C {}",
                "String[] f(String s);      | @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)"
                        + " @interface N {} @N String @N [] f(@N String s);"
            })
    void aCompatibleChangeLosesNothing(String before, String after) throws IOException {
        assertThat(lost(before, after)).isEmpty();
    }

    private static Set<String> lost(String before, String after) throws IOException {
        JavacTask old = task(before);
        List<TypeElement> oldTypes = ElementFilter.typesIn(old.analyze());
        Set<String> promised =
                new LinkedHashSet<>(new Signatures(old.getElements(), old.getTypes()).declared(oldTypes));
        JavacTask today = task(after);
        List<TypeElement> newTypes = ElementFilter.typesIn(today.analyze());
        new Signatures(today.getElements(), today.getTypes()).strikeOut(newTypes, promised);
        return promised;
    }

    private static JavacTask task(String members) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        MemoryFiles files = new MemoryFiles(javac.getStandardFileManager(null, null, null));
        return (JavacTask) javac.getTask(
                null,
                files,
                null,
                List.of("-proc:none"),
                null,
                List.of(files.source("A", "public interface A {" + members + "}")));
    }
}
