package io.gfsieve.cli;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.gfsieve.cli.internal.command.Commands;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.gfsieve");

    private static final Pattern FLAG = Pattern.compile("--[a-z][a-z-]*");
    private static final Set<String> API = Set.of("io.gfsieve", "io.gfsieve.spi", "io.gfsieve.sieve");

    /**
     * Each package, and all that it may use besides itself and the JDK. A leading ~ stands for io.gfsieve, and ".." for a
     * package with all below it.
     */
    private static final String ROOMS = """
    ~.internal.integers |
    ~.internal.cost |
    ~.internal.field | ~.internal.cost ~.internal.integers
    ~.internal.ring | ~.internal.integers ~.internal.field
    ~.internal.ring.binary | ~.internal.cost ~.internal.integers ~.internal.field ~.internal.ring
    ~.internal.ring.dense | ~.internal.cost ~.internal.integers ~.internal.field ~.internal.ring
    ~.internal.extension | ~.internal.integers ~.internal.field ~.internal.ring..
    ~.internal.algorithm | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension
    ~.internal.element | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension
    ~.internal.errors |
    ~.internal.text.grammar | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension ~.internal.algorithm ~.internal.errors
    ~.internal.text | ~.internal.integers ~.internal.field ~.internal.errors ~.internal.text.grammar
    ~ | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension ~.internal.algorithm ~.internal.element ~.internal.errors ~.internal.text..
    ~.spi | ~ ~.internal.integers
    ~.internal.access | ~ ~.internal.field ~.internal.ring ~.internal.text.. ~.internal.integers
    ~.internal.lines | ~ ~.spi ~.internal.access ~.internal.integers
    ~.output.text | ~ ~.spi ~.internal.lines
    ~.output.json | ~ ~.spi ~.internal.lines com.fasterxml.jackson.core..
    ~.sieve.internal.lanes | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension ~.internal.algorithm
    ~.sieve.internal.sieve | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension ~.internal.algorithm
    ~.sieve.internal.decimation | ~.internal.integers ~.internal.field ~.internal.ring.. ~.internal.extension ~.internal.algorithm ~.sieve.internal.lanes ~.sieve.internal.sieve
    ~.sieve.internal.classes | ~.internal.integers ~.internal.field
    ~.sieve.internal.query | ~ ~.internal.. org.slf4j..
    ~.sieve.internal.theory | ~ ~.internal.. ~.sieve.internal.query
    ~.sieve.internal.engine | ~ ~.internal.. ~.sieve.internal.query ~.sieve.internal.theory ~.sieve.internal.sieve ~.sieve.internal.lanes ~.sieve.internal.decimation ~.sieve.internal.classes
    ~.sieve.internal.plan | ~ ~.internal.field ~.sieve.internal.classes ~.sieve.internal.query ~.sieve.internal.theory ~.sieve.internal.engine
    ~.sieve.internal.run | ~ ~.spi ~.internal.integers ~.internal.algorithm ~.internal.ring.. ~.internal.extension ~.sieve.internal.query ~.sieve.internal.theory ~.sieve.internal.engine ~.sieve.internal.classes ~.sieve.internal.plan
    ~.sieve | ~ ~.spi ~.sieve.internal.query ~.sieve.internal.engine ~.sieve.internal.run
    ~.sieve.internal.access | ~.sieve ~.sieve.internal.query
    ~.cli.internal.host | ch.qos.logback..
    ~.cli.internal.input | ~ ~.internal.access ~.internal.errors ~.internal.text..
    ~.cli.internal.input.layout | ~ ~.internal.errors ~.cli.internal.input
    ~.cli.internal.output | ~ ~.spi ~.sieve
    ~.cli.internal.option | ~ ~.spi ~.internal.. ~.sieve ~.sieve.internal.access ~.sieve.internal.query ~.sieve.internal.run ~.cli.internal.input ~.cli.internal.output picocli
    ~.cli.internal.check | ~ ~.spi ~.sieve.internal.run ~.cli.internal.input.. ~.cli.internal.output ~.cli.internal.option
    ~.cli.internal.command | ~ ~.spi ~.internal.. ~.sieve ~.sieve.internal.access ~.sieve.internal.query ~.sieve.internal.run ~.cli.internal.. picocli
    ~.cli | ~.cli.internal.. picocli
    """.replace("~", "io.gfsieve");

    static Stream<String> rooms() {
        return ROOMS.lines();
    }

    private static String name(String room) {
        return room.substring(0, room.indexOf(' '));
    }

    /** What the classes of a package use, though its line does not allow it. */
    private static Stream<Dependency> beyond(String room) {
        var allowed = resideInAnyPackage((room.replace(" |", "") + " java.. org.jspecify..").split(" "));
        List<JavaClass> members = PRODUCT.stream()
                .filter(type -> type.getPackageName().equals(name(room)))
                .toList();
        assertFalse(members.isEmpty(), "there is no package " + name(room));
        return members.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        !allowed.test(use.getTargetClass()) && !target(use).isPrimitive());
    }

    private static JavaClass target(Dependency use) {
        return use.getTargetClass().getBaseComponentType();
    }

    /**
     * Two kinds of use make no real cycle, and are left out of the rules. An enum of the API is only a list of names to
     * the internals. And a public package and its access package are two halves of one thing.
     */
    private static boolean isExempt(Dependency use) {
        String from = use.getOriginClass().getPackageName();
        String to = target(use).getPackageName();
        return isApiEnum(target(use)) || to.equals(from + ".internal.access") || from.equals(to + ".internal.access");
    }

    private static boolean isApiEnum(JavaClass type) {
        return type.isEnum() && API.contains(type.getPackageName()) && isExposed(type);
    }

    @ParameterizedTest
    @MethodSource("rooms")
    void packagesDependOneWay(String room) {
        assertEquals(List.of(), beyond(room).filter(use -> !isExempt(use)).toList());
    }

    /** A method with arguments does work, which could lead back into the package that called it. */
    @ParameterizedTest
    @MethodSource("rooms")
    void anEnumFromAboveGivesOnlyItsConstantsAndProperties(String room) {
        assertEquals(
                List.of(),
                beyond(room)
                        .filter(use -> isApiEnum(target(use)))
                        .flatMap(use -> use.getOriginClass().getCodeUnitAccessesFromSelf().stream()
                                .filter(call -> call.getTargetOwner().equals(target(use))))
                        .filter(call -> !call.getName().matches("equals|compareTo")
                                && !call.getTarget().getRawParameterTypes().isEmpty())
                        .distinct()
                        .toList());
    }

    @Test
    void everyPackageHasARule() {
        classes()
                .should()
                .resideInAnyPackage(rooms().map(ArchitectureTest::name).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void noPackagesFormACycle() {
        slices().matching("io.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(alwaysTrue(), describe("an enum of the API", ArchitectureTest::isApiEnum))
                .ignoreDependency(
                        resideInAnyPackage(API.toArray(String[]::new)), resideInAnyPackage("..internal.access"))
                .check(PRODUCT);
    }

    /** A member that is reached by its name can be renamed without a word from the compiler. */
    @Test
    void nothingIsReachedByReflection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.lang.reflect..")
                .orShould()
                .callMethodWhere(describe(
                        "it looks a member up",
                        call -> call.getTargetOwner().isEquivalentTo(MethodHandles.Lookup.class)))
                .check(PRODUCT);
    }

    /** The libraries have other callers than the command, which adds its flags to their messages itself. */
    @ParameterizedTest
    @ValueSource(strings = {"gf-core", "gf-sieve"})
    void aLibraryKnowsNoFlagOfTheCommand(String module) throws IOException {
        List<String> flags = new ArrayList<>();
        for (String command : Commands.NAMES) {
            FLAG.matcher(Result.of(command + " --help").ok()).results().forEach(flag -> flags.add(flag.group()));
        }
        assertTrue(flags.contains("--read-as"), flags::toString);
        try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                FLAG.matcher(new String(Files.readAllBytes(file), ISO_8859_1))
                        .results()
                        .forEach(found -> assertFalse(flags.contains(found.group()), file + " has " + found.group()));
            }
        }
    }

    /** What is public is kept for good, so adding to this list is a decision. */
    @Test
    void theApiIsTheseTypes() {
        assertEquals(
                "Answer Batch CalcFixture CalcFormat Check CheckFormat CheckWriter CheckedInput ConwayTable Counts Effort Factor Field FieldFixture FieldFormat"
                        + " FieldMap Format Formats Irreducibles Leading Listing ListingWriter MapFixture MapFormat Method Notation Output Polynomial Progress"
                        + " Reading Table TestVector UndecidedException",
                PRODUCT.stream()
                        .filter(type -> API.contains(type.getPackageName()) && isExposed(type))
                        .map(JavaClass::getSimpleName)
                        .sorted()
                        .collect(Collectors.joining(" ")));
    }

    private static boolean isExposed(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isExposed).orElse(true);
    }
}
