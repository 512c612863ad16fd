<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.657Z</last-modified>
    <description>A hundred Earth masses of 800 m bodies fill 32 annuli from 30 to 150 AU, on a coarse grid and without gas.

Growth is slower farther out, so it crosses the disc as a wave: bodies of 100 km form at 31 AU after 40 Myr, and at 100 AU after nearly 1 Gyr. Behind its front, the new planets stir the small bodies and grind them down. So a bright ring of dust moves outward, and the disc fades inside it.

Execute all, which takes under a minute. Then select a Growth Figure for its map, or Analyse Growth, whose last output has the milestones of each annulus.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Debris discs</tag>
        <tag>Planetesimal disc</tag>
        <tag>Fragmentation</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>