<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.374Z</last-modified>
    <description>Ten Earth masses of 800 m bodies orbit at 35 AU, and merge until one has Pluto's size: the standard model of Kenyon and Luu (1998).

Growth is slow and orderly at first. Then the gravity of the largest bodies draws in the rest, and they run away. Their stirring of the small bodies ends the runaway.

Execute all, then select Analyse Growth or a Growth Figure to see its charts. Try another starting radius or seed in Initial Distribution.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Kuiper Belt</tag>
        <tag>Pluto</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>