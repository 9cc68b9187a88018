package dev.sextant.system.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.tools.ToolProvider;

/** Reads a {@code @ConfigMapping} interface from its source, because its class has no Javadoc. */
final class MappedSettings extends TreePathScanner<Void, String> {
    private final List<Setting> found = new ArrayList<>();
    private final Trees trees;
    private final String module;

    record Setting(String name, String fallback, String module, String meaning) {}

    private MappedSettings(Trees trees, String module) {
        this.trees = trees;
        this.module = module;
    }

    static List<Setting> in(Path source, String module) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            var task = (JavacTask)
                    compiler.getTask(null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(source));
            var scanner = new MappedSettings(Trees.instance(task), module);
            task.parse().forEach(unit -> scanner.scan(unit, null));
            return scanner.found;
        }
    }

    static String nameOf(String property) {
        return property.replaceAll("(?<=[a-z])(?=[A-Z])|[.-]", "_").toUpperCase(Locale.ROOT);
    }

    @Override
    public Void visitClass(ClassTree type, String outer) {
        return super.visitClass(
                type, argument(type.getModifiers(), "ConfigMapping").orElse(null));
    }

    @Override
    public Void visitMethod(MethodTree method, String prefix) {
        if (prefix != null && method.getBody() == null) {
            String name = nameOf(prefix + "."
                    + argument(method.getModifiers(), "WithName")
                            .orElse(method.getName().toString()));
            String javadoc = trees.getDocComment(getCurrentPath());
            assertThat(javadoc).as("the Javadoc of " + name).isNotBlank();
            found.add(new Setting(
                    name,
                    argument(method.getModifiers(), "WithDefault")
                            .map(value -> "`" + value + "`")
                            .orElse(""),
                    module,
                    javadoc.strip().replaceAll("\\s+", " ").replaceAll("\\{@code ([^}]*)}", "`$1`")));
        }
        return null;
    }

    private static Optional<String> argument(ModifiersTree modifiers, String annotation) {
        return modifiers.getAnnotations().stream()
                .filter(candidate -> candidate.getAnnotationType().toString().equals(annotation))
                .map(AnnotationTree::toString)
                .map(text -> text.substring(text.indexOf('"') + 1, text.lastIndexOf('"')))
                .findFirst();
    }
}
