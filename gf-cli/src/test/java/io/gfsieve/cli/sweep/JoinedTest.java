package io.gfsieve.cli.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.gfsieve.cli.internal.command.Cli;
import io.gfsieve.cli.internal.command.Commands;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fails while a public method or a command is missing from the sweep. It reads the laws' bytecode, so no list is kept. */
class JoinedTest {
    private static final Set<String> API = Set.of("io.gfsieve", "io.gfsieve.spi", "io.gfsieve.sieve");
    private static final String SWEEP = Sweep.class.getPackageName();

    @Test
    void aLawCallsEveryPublicMethod() {
        Set<String> missing = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(place -> !place.contains("/internal/"))
                .importPackages(API)) {
            if (API.contains(type.getPackageName()) && isPublic(type)) {
                type.getCodeUnits().stream()
                        .filter(JoinedTest::isOperation)
                        .forEach(unit -> missing.add(unit.getFullName()));
            }
        }
        assertTrue(missing.contains("io.gfsieve.Field.add(long, long)"));
        missing.removeAll(calledByLaws());
        assertEquals(Set.of(), missing, "call each in a law");
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(JoinedTest::isPublic).orElse(true);
    }

    /** Public, and not one that the compiler adds to an enum or as a bridge. */
    private static boolean isOperation(JavaCodeUnit unit) {
        return unit.getModifiers().contains(JavaModifier.PUBLIC)
                && !unit.getModifiers().contains(JavaModifier.SYNTHETIC)
                && !(unit.getOwner().isEnum() && Set.of("values", "valueOf").contains(unit.getName()));
    }

    /** What the tests call themselves or through the sweep's helpers. What only the product calls does not count. */
    private static Set<String> calledByLaws() {
        Deque<JavaCodeUnit> open = new ArrayDeque<>();
        for (JavaClass type : new ClassFileImporter().importPackages(SWEEP)) {
            if (type.isAssignableTo(Sweep.class)) {
                open.addAll(type.getConstructors());
                type.getMethods().stream()
                        .filter(method -> method.isAnnotatedWith(Law.class) || method.isAnnotatedWith(BeforeEach.class))
                        .forEach(open::add);
            }
        }
        Set<String> called = new HashSet<>();
        while (!open.isEmpty()) {
            JavaCodeUnit unit = open.remove();
            Stream.concat(unit.getCallsFromSelf().stream(), unit.getCodeUnitReferencesFromSelf().stream())
                    .map(access -> access.getTarget())
                    .filter(target -> called.add(target.getFullName()))
                    .filter(target -> target.getOwner().getPackageName().equals(SWEEP))
                    .forEach(target -> target.resolveMember().ifPresent(open::add));
        }
        return called;
    }

    @Test
    void everyCommandHasALaw() {
        assertEquals(
                new TreeSet<>(Cli.model(Commands.NAMES).getSubcommands().keySet()),
                Stream.of(CommandSweepTest.class.getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(Law.class))
                        .map(method -> method.getName())
                        .collect(Collectors.toCollection(TreeSet::new)));
    }
}
