<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.597Z</last-modified>
    <description>Ten Earth masses of 800 m bodies at 35 AU, with the modern rates, weakly turbulent gas that damps the debris, and the strong bodies of Kenyon and Bromley.

At first, gentle collisions make debris that is too slow to grind on, so the first hump of the chart is dashed as doubtful. Once planets stir the ring, a true cascade begins: the dust catches about 0.007% of the starlight near 140 Myr, and is some seventeen times fainter by 1 Gyr, as its supply is used up. Nearly all of that light is extrapolated from bodies of 1 m.

Execute all, then select a Growth Figure or Analyse Growth.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Debris discs</tag>
        <tag>Dust</tag>
        <tag>Fragmentation</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>