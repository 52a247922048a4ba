package org.freefista.tables;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
  @Test
  void eachStageKnowsOnlyTheOneBefore() {
    JavaClasses module =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.freefista.tables");
    List<String> stages = List.of("bytes", "text", "cells", "columns", "matrix");
    LayeredArchitecture rule = layeredArchitecture().consideringOnlyDependenciesInLayers();
    for (String stage : stages) {
      rule = rule.layer(stage).definedBy("org.freefista.tables.internal." + stage);
    }
    rule = rule.whereLayer(stages.get(0)).mayNotAccessAnyLayer();
    for (int k = 1; k < stages.size(); k++) {
      rule = rule.whereLayer(stages.get(k)).mayOnlyAccessLayers(stages.get(k - 1));
    }
    rule.check(module);
    slices().matching("org.freefista.(**)").should().beFreeOfCycles().check(module);
  }
}
