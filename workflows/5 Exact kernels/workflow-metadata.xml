<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-20T02:11:33.896Z</last-modified>
    <description>The coagulation equation has exact solutions where the collision rate is constant, or goes as the sum or the product of the two masses.

Each plot lays the computed distribution over the exact one, at a dimensionless time eta. The product kernel runs away at eta = 1.

Execute all, then open the view of Analyse Growth or of a plot. A smaller mass ratio in Initial Distribution brings the curves closer.</description>
</workflow-metadata>