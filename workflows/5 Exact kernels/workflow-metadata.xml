<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.040Z</last-modified>
    <description>The coagulation equation has exact solutions where the collision rate is constant, or goes as the sum or the product of the two masses.

Each figure lays the computed distribution over the exact one, at a dimensionless time eta. The product kernel runs away at eta = 1.

Execute all, then select a Growth Figure to see its image. A smaller mass ratio in Initial Distribution brings the curves closer.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Smoluchowski equation</tag>
        <tag>Validation</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>