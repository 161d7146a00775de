<?xml version="1.0" encoding="UTF-8"?>
<!-- Invented for Vedette. None of these meetings took place; see README.md. -->
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-001</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">ICLK</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Conference on Lighthouse Keeping, International</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Conférence internationale sur le gardiennage des phares</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Lighthouse Keeping Conference</subfield>
  </datafield>
  <datafield tag="670" ind1=" " ind2=" ">
    <subfield code="a">Proceedings of the 1st International Conference on Lighthouse Keeping, 1999:</subfield>
    <subfield code="b">title page (ICLK; held every two years)</subfield>
  </datafield>
  <datafield tag="678" ind1="1" ind2=" ">
    <subfield code="a">Held every two years since 1999, each time in another port.</subfield>
  </datafield>
  <datafield tag="680" ind1=" " ind2=" ">
    <subfield code="i">Each single conference has a heading of its own.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-002</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(1st :</subfield>
    <subfield code="d">1999 :</subfield>
    <subfield code="c">Halifax, N.S.)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">ICLK</subfield>
    <subfield code="n">(1st :</subfield>
    <subfield code="d">1999 :</subfield>
    <subfield code="c">Halifax, N.S.)</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">g</subfield>
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-003</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2001 :</subfield>
    <subfield code="c">Brest, France)</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">g</subfield>
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-004</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(3rd :</subfield>
    <subfield code="d">2003 :</subfield>
    <subfield code="c">Tórshavn, Faroe Islands)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-005</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(9th :</subfield>
    <subfield code="d">2015 :</subfield>
    <subfield code="c">Valparaíso, Chile)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">ICLK 2015</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Conferencia Internacional sobre Faros</subfield>
    <subfield code="n">(9th :</subfield>
    <subfield code="d">2015 :</subfield>
    <subfield code="c">Valparaíso, Chile)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-006</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(10th :</subfield>
    <subfield code="d">2017 :</subfield>
    <subfield code="c">Gdańsk, Poland)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">ICLK 2017</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">g</subfield>
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="0">(Vedette)sample-001</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-007</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(11th :</subfield>
    <subfield code="d">2019 :</subfield>
    <subfield code="c">Helsinki, Finland;</subfield>
    <subfield code="c">Tallinn, Estonia)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-008</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(10th :</subfield>
    <subfield code="d">2017 :</subfield>
    <subfield code="c">Gdańsk, Poland).</subfield>
    <subfield code="e">Organizing Committee</subfield>
  </datafield>
  <datafield tag="410" ind1="2" ind2=" ">
    <subfield code="a">Organizing Committee of ICLK 2017</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Hierarchical superior:</subfield>
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(10th :</subfield>
    <subfield code="d">2017 :</subfield>
    <subfield code="c">Gdańsk, Poland)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-009</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2001 :</subfield>
    <subfield code="c">Brest, France).</subfield>
    <subfield code="t">Brest declaration on fog signals.</subfield>
    <subfield code="l">French</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Lighthouse Keeping</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2001 :</subfield>
    <subfield code="c">Brest, France).</subfield>
    <subfield code="t">Déclaration de Brest sur les signaux de brume</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-010</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Workshop on Tide Tables</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Tide Tables Workshop</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">b</subfield>
    <subfield code="a">Symposium on Tidal Prediction</subfield>
  </datafield>
  <datafield tag="670" ind1=" " ind2=" ">
    <subfield code="a">Notes of the Workshop on Tide Tables, 1968.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-011</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Symposium on Tidal Prediction</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Tidal Prediction Symposium</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">nne</subfield>
    <subfield code="a">Symposium on the Prediction of Tides</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">nnaa</subfield>
    <subfield code="a">Prediction of Tides, Symposium on the</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">a</subfield>
    <subfield code="a">Workshop on Tide Tables</subfield>
  </datafield>
  <datafield tag="510" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Sponsoring body:</subfield>
    <subfield code="a">Society of Harbour Clockmakers</subfield>
  </datafield>
  <datafield tag="667" ind1=" " ind2=" ">
    <subfield code="a">Staff only: the 1981 volume has yet to be checked.</subfield>
  </datafield>
  <datafield tag="670" ind1=" " ind2=" ">
    <subfield code="a">Papers of the Symposium on Tidal Prediction, 1975:</subfield>
    <subfield code="b">preface (continues the Workshop on Tide Tables)</subfield>
    <subfield code="u">https://example.org/tidal-prediction/1975</subfield>
  </datafield>
  <datafield tag="678" ind1="1" ind2=" ">
    <subfield code="a">Began in 1968 as the Workshop on Tide Tables; took this name in 1975; merged with the Storm Surge Forum in 1994.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-012</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congress on Tides and Surges</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">CTS</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Component of merger:</subfield>
    <subfield code="a">Symposium on Tidal Prediction</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Component of merger:</subfield>
    <subfield code="a">Storm Surge Forum</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Product of split:</subfield>
    <subfield code="a">Sea Level Summit</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Product of split:</subfield>
    <subfield code="a">Coastal Flooding Days</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-013</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Storm Surge Forum</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Forum on Storm Surges</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-014</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Sea Level Summit</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">a</subfield>
    <subfield code="a">Congress on Tides and Surges</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-015</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Coastal Flooding Days</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">a</subfield>
    <subfield code="a">Congress on Tides and Surges</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">b</subfield>
    <subfield code="a">Coastal Flooding Week</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-016</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Symposium on Tidal Prediction</subfield>
    <subfield code="n">(4th :</subfield>
    <subfield code="d">1981 :</subfield>
    <subfield code="c">Saint John, N.B.)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-017</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Symposium on Tidal Prediction</subfield>
    <subfield code="n">(12th :</subfield>
    <subfield code="d">1992 :</subfield>
    <subfield code="c">Bristol, England)</subfield>
  </datafield>
</record>
<record>
  <leader>00000dz  a2200000n  4500</leader>
  <controlfield tag="001">sample-018</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Tide Gauge Round Table</subfield>
  </datafield>
  <datafield tag="682" ind1=" " ind2=" ">
    <subfield code="i">Deleted: no meeting was held under this name.</subfield>
  </datafield>
</record>
<record>
  <leader>00000xz  a2200000n  4500</leader>
  <controlfield tag="001">sample-019</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Sea Levels Summit</subfield>
  </datafield>
  <datafield tag="682" ind1=" " ind2=" ">
    <subfield code="i">Replaced by</subfield>
    <subfield code="a">Sea Level Summit</subfield>
    <subfield code="0">(Vedette)sample-014</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-020</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="087" ind1="1" ind2=" ">
    <subfield code="a">Zz-20</subfield>
    <subfield code="b">Zz-29</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Northern Orchard Congress</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Congress of Northern Orchards</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="6">
    <subfield code="a">Congrès des vergers nordiques</subfield>
    <subfield code="0">(Vedette)sample-021</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="7">
    <subfield code="a">Kongress Nördlicher Obstgärten</subfield>
    <subfield code="2">gnd</subfield>
    <subfield code="0">https://example.org/gnd/sample-022</subfield>
    <subfield code="1">https://example.org/things/northern-orchard-congress</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="5">
    <subfield code="w">na</subfield>
    <subfield code="a">Northern Orchard Congress (Canada)</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="3">
    <subfield code="4">BM</subfield>
    <subfield code="a">Orchard Congress</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-021</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congrès des vergers nordiques</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Vergers nordiques, Congrès des</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="0">
    <subfield code="a">Northern Orchard Congress</subfield>
    <subfield code="0">(Vedette)sample-020</subfield>
  </datafield>
  <datafield tag="678" ind1="1" ind2=" ">
    <subfield code="a">Réunit chaque automne les pomiculteurs des régions froides.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="001">sample-022</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azznnaabn          |a ana     d</controlfield>
  <datafield tag="024" ind1="7" ind2=" ">
    <subfield code="a">https://example.org/gnd/sample-022</subfield>
    <subfield code="2">uri</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
    <subfield code="f">gnd</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Kongress Nördlicher Obstgärten</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">KNO</subfield>
    <subfield code="g">Veranstaltung</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="001">sample-023</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azznnaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
    <subfield code="f">gnd</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Kongress Nördlicher Obstgärten</subfield>
    <subfield code="n">7.</subfield>
    <subfield code="d">2015</subfield>
    <subfield code="c">Köln</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Oberbegriff partitiv</subfield>
    <subfield code="a">Kongress Nördlicher Obstgärten</subfield>
    <subfield code="4">obpa</subfield>
    <subfield code="0">https://example.org/gnd/sample-022</subfield>
  </datafield>
  <datafield tag="551" ind1=" " ind2=" ">
    <subfield code="w">r</subfield>
    <subfield code="i">Veranstaltungsort</subfield>
    <subfield code="a">Köln</subfield>
    <subfield code="4">ortv</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-024</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congrès des vergers nordiques</subfield>
    <subfield code="n">(1er :</subfield>
    <subfield code="d">1978 :</subfield>
    <subfield code="c">Rimouski, Québec)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-025</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congrès des vergers nordiques</subfield>
    <subfield code="n">(2e :</subfield>
    <subfield code="d">1980 :</subfield>
    <subfield code="c">Moncton, N.-B.)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-026</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congrès des vergers nordiques</subfield>
    <subfield code="n">(10e :</subfield>
    <subfield code="d">1996 :</subfield>
    <subfield code="c">Trois-Rivières, Québec)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-027</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Congrès des vergers nordiques</subfield>
    <subfield code="n">(10e :</subfield>
    <subfield code="d">1996 :</subfield>
    <subfield code="c">Trois-Rivières, Québec).</subfield>
    <subfield code="e">Comité d'accueil.</subfield>
    <subfield code="e">Section jeunesse</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-028</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Young Kite Builders' Jamboree</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Kite Jamboree</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="1">
    <subfield code="a">Kite Builders' Jamboree</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-029</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Conference on Seasickness and Balance</subfield>
    <subfield code="d">(2008 :</subfield>
    <subfield code="c">Online)</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="2">
    <subfield code="w">nb</subfield>
    <subfield code="a">Seasickness and Balance Conference</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="4">
    <subfield code="a">Seasickness Conference 2008</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="7">
    <subfield code="w">a</subfield>
    <subfield code="a">Conference on Seasickness and Balance</subfield>
    <subfield code="2">fast</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-030</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Glacier Games</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Jeux des glaciers</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="6">
    <subfield code="a">Jeux des glaciers</subfield>
    <subfield code="0">(Vedette)sample-033</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-031</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannbabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Glacier Games</subfield>
    <subfield code="x">History</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-032</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannbabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Glacier Games</subfield>
    <subfield code="n">(5th :</subfield>
    <subfield code="d">1964 :</subfield>
    <subfield code="c">Tromsø, Norway)</subfield>
    <subfield code="v">Pictorial works</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-033</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Jeux des glaciers</subfield>
  </datafield>
  <datafield tag="711" ind1="2" ind2="0">
    <subfield code="a">Glacier Games</subfield>
    <subfield code="0">(Vedette)sample-030</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-034</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnbabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Jeux des glaciers</subfield>
    <subfield code="x">Histoire</subfield>
    <subfield code="y">20e siècle</subfield>
    <subfield code="v">Ouvrages pour la jeunesse</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-035</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnbabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Jeux des glaciers</subfield>
    <subfield code="x">Aspect économique</subfield>
    <subfield code="z">Suisse</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-036</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="087" ind1="0" ind2=" ">
    <subfield code="a">ZZ 4.K 58</subfield>
    <subfield code="c">1961-1970</subfield>
  </datafield>
  <datafield tag="087" ind1="0" ind2=" ">
    <subfield code="a">ZZ 4.K 58/2</subfield>
    <subfield code="c">1971-</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">National Conference on Kite Safety</subfield>
  </datafield>
  <datafield tag="411" ind1="1" ind2=" ">
    <subfield code="a">United States.</subfield>
    <subfield code="q">National Conference on Kite Safety</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-037</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="087" ind1=" " ind2=" ">
    <subfield code="a">Z/Fog/2</subfield>
    <subfield code="c">1977-1987</subfield>
    <subfield code="2">ordocs</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Governor's Conference on Coastal Fog</subfield>
    <subfield code="d">(1977 :</subfield>
    <subfield code="c">Astoria, Or.)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-038</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="087" ind1=" " ind2=" ">
    <subfield code="a">ZZZ 350</subfield>
    <subfield code="2">nydocs</subfield>
  </datafield>
  <datafield tag="110" ind1="2" ind2=" ">
    <subfield code="a">Hudson Ice Harvest Commission</subfield>
  </datafield>
  <datafield tag="410" ind1="2" ind2=" ">
    <subfield code="a">Ice Harvest Commission</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-039</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="110" ind1="2" ind2=" ">
    <subfield code="a">Society of Harbour Clockmakers.</subfield>
    <subfield code="b">Annual Meeting</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Annual Meeting of the Society of Harbour Clockmakers</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-040</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Mezhdunarodnai︠a︡ konferent︠s︡ii︠a︡ po mai︠a︡kam</subfield>
    <subfield code="d">(2012 :</subfield>
    <subfield code="c">Murmansk, Russia)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Международная конференция по маякам</subfield>
    <subfield code="d">(2012 :</subfield>
    <subfield code="c">Murmansk, Russia)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">International Conference on Beacons</subfield>
    <subfield code="d">(2012 :</subfield>
    <subfield code="c">Murmansk, Russia)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-041</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Muʼtamar al-Manārāt al-Baḥrīyah</subfield>
    <subfield code="n">(3rd :</subfield>
    <subfield code="d">2010 :</subfield>
    <subfield code="c">Alexandria, Egypt)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">مؤتمر المنارات البحرية</subfield>
    <subfield code="n">(3rd :</subfield>
    <subfield code="d">2010 :</subfield>
    <subfield code="c">Alexandria, Egypt)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-042</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Guo ji deng ta wen hua lun tan</subfield>
    <subfield code="d">(2018 :</subfield>
    <subfield code="c">Qingdao, China)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">国际灯塔文化论坛</subfield>
    <subfield code="d">(2018 :</subfield>
    <subfield code="c">Qingdao, China)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Lighthouse Culture Forum</subfield>
    <subfield code="d">(2018 :</subfield>
    <subfield code="c">Qingdao, China)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-043</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Kukche Tŭngdae Ŭmakche</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2016 :</subfield>
    <subfield code="c">Pusan, Korea)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">국제 등대 음악제</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2016 :</subfield>
    <subfield code="c">Pusan, Korea)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Lighthouse Music Festival</subfield>
    <subfield code="n">(2nd :</subfield>
    <subfield code="d">2016 :</subfield>
    <subfield code="c">Pusan, Korea)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-044</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Synedrio gia tous Pharous tou Aigaiou</subfield>
    <subfield code="d">(2005 :</subfield>
    <subfield code="c">Ermoupolē, Greece)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Συνέδριο για τους Φάρους του Αιγαίου</subfield>
  </datafield>
  <datafield tag="880" ind1="2" ind2=" ">
    <subfield code="6">111-01/(S</subfield>
    <subfield code="a">Συνέδριο για τους Φάρους του Αιγαίου</subfield>
    <subfield code="d">(2005 :</subfield>
    <subfield code="c">Ερμούπολη)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-045</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">International Cloud Congress</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">ICC</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-046</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Island Cartography Colloquium</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">ICC</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-047</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Inuvik Choir Camp</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">d</subfield>
    <subfield code="a">ICC</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-048</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">École d'été des cadrans solaires</subfield>
    <subfield code="d">(2011 :</subfield>
    <subfield code="c">Briançon, France)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Cadrans solaires, École d'été des</subfield>
    <subfield code="d">(2011 :</subfield>
    <subfield code="c">Briançon, France)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-049</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Églises de bois (Colloque)</subfield>
    <subfield code="d">(1989 :</subfield>
    <subfield code="c">Troyes, France)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Colloque &quot;Églises de bois&quot;</subfield>
    <subfield code="d">(1989 :</subfield>
    <subfield code="c">Troyes, France)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-050</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Festival du cœur de l'hiver</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Midwinter Heart Festival</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">i</subfield>
    <subfield code="i">Pour les éditions tenues depuis 1990, voir aussi</subfield>
    <subfield code="a">Carnaval des lanternes</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-051</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azvnnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">fre</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Carnaval des lanternes</subfield>
  </datafield>
  <datafield tag="680" ind1=" " ind2=" ">
    <subfield code="i">Nom employé de 1952 à 1989.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000nc 4500</leader>
  <controlfield tag="001">sample-052</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azznnaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
    <subfield code="f">gnd</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">&#x98;Die &#x9c;Lange Nacht der Leuchttürme</subfield>
    <subfield code="g">Veranstaltung</subfield>
    <subfield code="d">2019</subfield>
    <subfield code="c">Kiel</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-053</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Polar Balloon Expedition</subfield>
    <subfield code="d">(1911-1913)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="w">nna</subfield>
    <subfield code="a">Balloon Expedition to the Pole,</subfield>
    <subfield code="d">1911-1913</subfield>
  </datafield>
  <datafield tag="411" ind1="1" ind2=" ">
    <subfield code="a">Svalbard (Norway).</subfield>
    <subfield code="q">Polar Balloon Expedition,</subfield>
    <subfield code="d">1911-1913</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-054</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">S.A.I.L. Meeting</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Sailmakers' and Inland Lighters' Meeting</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-055</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Rope &amp; Rigging (Conference)</subfield>
    <subfield code="n">(6th :</subfield>
    <subfield code="d">2021 :</subfield>
    <subfield code="c">Online)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-056</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |n ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Symposium on Paper Boats (1984- )</subfield>
    <subfield code="n">(3rd :</subfield>
    <subfield code="d">1990 :</subfield>
    <subfield code="c">Ōsaka, Japan)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-057</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| bzannbbbn          |n ann     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Lighthouse Congress</subfield>
  </datafield>
  <datafield tag="664" ind1=" " ind2=" ">
    <subfield code="a">For meetings on the keeping of lighthouses, search under</subfield>
    <subfield code="b">International Conference on Lighthouse Keeping.</subfield>
    <subfield code="a">For those on beacons, search under</subfield>
    <subfield code="b">Mezhdunarodnai︠a︡ konferent︠s︡ii︠a︡ po mai︠a︡kam (2012 : Murmansk, Russia)</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-058</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Windmill Fair</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">bnnd</subfield>
    <subfield code="a">Wind and Water Fair</subfield>
  </datafield>
  <datafield tag="665" ind1=" " ind2=" ">
    <subfield code="a">In 1972 the Windmill Fair became the Wind and Water Fair.</subfield>
    <subfield code="a">Works are entered under the name used at the time.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-059</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">Wind and Water Fair</subfield>
  </datafield>
  <datafield tag="511" ind1="2" ind2=" ">
    <subfield code="w">annd</subfield>
    <subfield code="a">Windmill Fair</subfield>
  </datafield>
  <datafield tag="665" ind1=" " ind2=" ">
    <subfield code="a">In 1972 the Windmill Fair became the Wind and Water Fair.</subfield>
    <subfield code="a">Works are entered under the name used at the time.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nz  a2200000n  4500</leader>
  <controlfield tag="001">sample-060</controlfield>
  <controlfield tag="003">Vedette</controlfield>
  <controlfield tag="005">20260105120000.0</controlfield>
  <controlfield tag="008">260105n| azannaabn          |a ana     d</controlfield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Vedette</subfield>
    <subfield code="b">eng</subfield>
    <subfield code="e">rda</subfield>
    <subfield code="c">Vedette</subfield>
  </datafield>
  <datafield tag="111" ind1="2" ind2=" ">
    <subfield code="a">1905 Eclipse Watchers' Reunion</subfield>
    <subfield code="d">(1955 :</subfield>
    <subfield code="c">Burgos, Spain)</subfield>
  </datafield>
  <datafield tag="411" ind1="2" ind2=" ">
    <subfield code="a">Eclipse Watchers' Reunion</subfield>
    <subfield code="d">(1955 :</subfield>
    <subfield code="c">Burgos, Spain)</subfield>
  </datafield>
</record>
</collection>
