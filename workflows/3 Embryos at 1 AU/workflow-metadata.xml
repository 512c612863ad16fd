<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:33.043Z</last-modified>
    <description>Two thirds of an Earth mass of 8 km bodies orbit at 1 AU: the test case of Kenyon and Luu (1998, section 2), after Wetherill and Stewart (1993).

Orbits are short and the annulus is dense, so planetary embryos form in a hundred thousand years. They show as a plateau at the end of the size distribution.

Execute all, then select Analyse Growth or a Growth Figure to see its charts.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Terrestrial planets</tag>
        <tag>Runaway growth</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>