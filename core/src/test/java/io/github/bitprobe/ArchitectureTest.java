package io.github.bitprobe;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "io.github.bitprobe";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  @Test
  void importsRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("front door")
        .definedBy(ROOT)
        .layer("plan")
        .definedBy(ROOT + ".plan")
        .layer("scheme")
        .definedBy(ROOT + ".scheme..")
        .layer("graph")
        .definedBy(ROOT + ".graph", ROOT + ".algebra")
        .layer("hash")
        .definedBy(ROOT + ".hash")
        .layer("format")
        .definedBy(ROOT + ".format")
        .layer("table")
        .definedBy(ROOT + ".table")
        .layer("store")
        .definedBy(ROOT + ".store", ROOT + ".remote")
        .layer("keys")
        .definedBy(ROOT + ".key", ROOT + ".members")
        .layer("ground")
        .definedBy(ROOT + ".bits", ROOT + ".work", ROOT + ".error", ROOT + ".bounds")
        .whereLayer("front door")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("plan")
        .mayOnlyBeAccessedByLayers("front door")
        .whereLayer("scheme")
        .mayOnlyBeAccessedByLayers("front door", "plan")
        .whereLayer("graph")
        .mayOnlyBeAccessedByLayers("scheme")
        .whereLayer("hash")
        .mayOnlyBeAccessedByLayers("scheme", "graph")
        .whereLayer("format")
        .mayOnlyBeAccessedByLayers("front door", "plan")
        .whereLayer("table")
        .mayOnlyBeAccessedByLayers("front door", "format", "scheme", "graph")
        .whereLayer("store")
        .mayOnlyBeAccessedByLayers("front door", "format", "table")
        .whereLayer("keys")
        .mayOnlyBeAccessedByLayers("front door", "plan", "scheme", "graph")
        .check(CLASSES);
  }

  @Test
  void schemesShareCodeWithoutCycles() {
    slices().matching(ROOT + ".scheme.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void aSchemeSeesNoFileSocketOrKeyText() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".scheme..", ROOT + ".graph")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.(net|nio\\.file|nio\\.channels)\\..*|.*\\.key\\.Key.*")
        .check(CLASSES);
  }

  @Test
  void exportedSignaturesNameNoInternalType() {
    Set<String> exported =
        ModuleFinder.of(Path.of("target/classes"))
            .find(ROOT)
            .orElseThrow()
            .descriptor()
            .exports()
            .stream()
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());
    assertThat(exported)
        .containsExactlyInAnyOrder(
            ROOT, ROOT + ".error", ROOT + ".store", ROOT + ".hash", ROOT + ".bounds");
    assertThat(
            CLASSES.stream()
                .filter(type -> exported.contains(type.getPackageName()))
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(ROOT)))
        .isSubsetOf(exported);
  }
}
