import com.sun.source.util.JavacTask;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import javax.tools.ToolProvider;

/**
 * Refuses a new overload of a method or constructor that had none. Java infers types from a method reference only while
 * its name has one meaning, so a second meaning stops {@code Comparator.comparing(field::inverse).reversed()} from
 * compiling, whatever its parameters are. japicmp calls that compatible.
 *
 * <p>The jars are read by the compiler, which hides bridge methods and needs none of their dependencies.
 */
public final class Overloads {
    private final Types types;
    /** For each reference, such as {@code io.gfsieve.Field::add}, the parameter lists it can mean. */
    private final Map<String, Set<String>> meanings = new TreeMap<>();

    /** Takes the old jars and the new ones, each with semicolons between. */
    public static void main(String[] args) throws IOException {
        Map<String, Set<String>> before = new Overloads(args[0]).meanings;
        Map<String, Set<String>> after = new Overloads(args[1]).meanings;
        List<String> single = before.keySet().stream()
                .filter(name -> before.get(name).size() == 1)
                .toList();
        List<String> overloaded = single.stream()
                .filter(name -> after.getOrDefault(name, Set.of()).size() > 1)
                .toList();
        for (String name : overloaded) {
            System.err.println("FAILED: " + name + " had no overload, and now takes " + after.get(name)
                    + "; give the new one a name of its own");
        }
        System.out.println("overloads: " + single.size() + " names had none, and " + overloaded.size() + " gained one");
        System.exit(overloaded.isEmpty() ? 0 : 1);
    }

    private Overloads(String jars) throws IOException {
        List<String> options = List.of("-proc:none", "-cp", jars.replace(";", File.pathSeparator));
        JavacTask compiler =
                (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null);
        types = compiler.getTypes();
        for (String path : jars.split(";")) {
            try (JarFile jar = new JarFile(path)) {
                jar.stream()
                        .map(entry -> entry.getName().replace('/', '.'))
                        .filter(name -> name.matches("[\\w.]+\\.class") && !name.contains(".internal."))
                        .map(name -> name.substring(0, name.lastIndexOf('.')))
                        .forEach(name -> addType(compiler.getElements().getTypeElement(name)));
            }
        }
    }

    private void addType(TypeElement type) {
        if (isVisible(type)) {
            DeclaredType user = (DeclaredType) type.asType();
            ElementFilter.constructorsIn(type.getEnclosedElements()).forEach(member -> add(user, "new", member));
            addMethods(user, user);
            ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addType);
        }
    }

    /** Those that a type has from an ancestor, which may be itself, and from all above that. */
    private void addMethods(DeclaredType type, TypeMirror ancestor) {
        Element owner = types.asElement(ancestor);
        boolean inheritsStatic = owner.equals(type.asElement()) || owner.getKind() != ElementKind.INTERFACE;
        for (Element method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
            if (inheritsStatic || !method.getModifiers().contains(Modifier.STATIC)) {
                add(type, method.getSimpleName(), method);
            }
        }
        types.directSupertypes(ancestor).forEach(above -> addMethods(type, above));
    }

    /** A method and one that overrides it have the same parameters as members of the type, and so count once. */
    private void add(DeclaredType type, CharSequence name, Element member) {
        if (isVisible(member)) {
            String parameters = ((ExecutableType) types.asMemberOf(type, member))
                    .getParameterTypes().stream()
                            .map(parameter -> types.erasure(parameter).toString().replace("...", "[]"))
                            .collect(Collectors.joining(", ", "(", ")"));
            meanings.computeIfAbsent(type.asElement() + "::" + name, key -> new TreeSet<>())
                    .add(parameters);
        }
    }

    private static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || element.getModifiers().contains(Modifier.PROTECTED);
    }
}
