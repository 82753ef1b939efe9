<?xml version="1.0"?>
<?mso-application progid="Excel.Sheet"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
 <Styles>
  <Style ss:ID="day"><NumberFormat ss:Format="Short Date"/></Style>
  <Style ss:ID="boldDay" ss:Parent="day"><Font ss:Bold="1"/></Style>
  <Style ss:ID="hours"><NumberFormat ss:Format="[h]:mm"/></Style>
  <Style ss:ID="plain"><NumberFormat ss:Format="Standard"/></Style>
 </Styles>
 <Worksheet ss:Name="Sheet 1">
  <Table><Row><Cell><Data ss:Type="String">Measured by the night shift on the ward</Data></Cell></Row></Table>
 </Worksheet>
 <Worksheet ss:Name="Old">
  <Table>
   <Row><Cell><Data ss:Type="String">x</Data></Cell></Row>
   <Row><Cell><Data ss:Type="Number">900</Data></Cell></Row>
   <Row><Cell><Data ss:Type="Number">900</Data></Cell></Row>
   <Row ss:Span="2"/>
   <Row><Cell><Data ss:Type="Number">900</Data></Cell></Row>
   <Row ss:Index="20"><Cell><Data ss:Type="Number">900</Data></Cell></Row>
  </Table>
  <WorksheetOptions xmlns="urn:schemas-microsoft-com:office:excel"><Visible>SheetHidden</Visible></WorksheetOptions>
 </Worksheet>
 <Worksheet ss:Name="Data">
  <Table>
   <Column ss:Span="1" ss:Width="80"/>
   <Column ss:Index="4" ss:StyleID="day"/>
   <Row>
    <Cell ss:MergeDown="1"><Data ss:Type="String">Arm</Data></Cell>
    <Cell ss:MergeAcross="1"><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40"><B>Gr</B>&#246;ße</ss:Data></Cell>
    <Cell ss:MergeDown="1"><Data ss:Type="String">Seen</Data></Cell>
    <Cell ss:MergeDown="1"><Data ss:Type="String">Took</Data></Cell>
   </Row>
   <Row>
    <Cell ss:Index="2"><Data ss:Type="String">Day 7</Data></Cell>
    <Cell><Data ss:Type="String">Day 14</Data></Cell>
   </Row>
   <Row>
    <Cell ss:MergeDown="1"><Data ss:Type="String">対照</Data></Cell>
    <Cell ss:StyleID="plain"><Data ss:Type="Number">1.5</Data><Comment><ss:Data>Taken twice</ss:Data></Comment></Cell>
    <Cell ss:Formula="=RC[-1]"><Data ss:Type="Number">1.5</Data></Cell>
    <Cell ss:StyleID="day"><Data ss:Type="DateTime">2024-02-29T00:00:00.000</Data></Cell>
    <Cell><Data ss:Type="DateTime">1899-12-31T08:30:00.000</Data></Cell>
   </Row>
   <Row ss:Hidden="1">
    <Cell ss:Index="2"><Data ss:Type="Number">2.25</Data></Cell>
    <Cell ss:Formula="=1/0"><Data ss:Type="Error">#DIV/0!</Data></Cell>
    <Cell ss:StyleID="boldDay"><Data ss:Type="Number">45352</Data></Cell>
    <Cell ss:StyleID="hours"><Data ss:Type="DateTime">1900-01-01T12:15:00.000</Data></Cell>
   </Row>
   <Row>
    <Cell ss:MergeDown="1"><Data ss:Type="String">Treated</Data></Cell>
    <Cell><Data ss:Type="Number">-3</Data></Cell>
    <Cell><Data ss:Type="Number">4</Data></Cell>
    <Cell><Data ss:Type="Number">45353</Data></Cell>
    <Cell ss:StyleID="hours"><Data ss:Type="DateTime">1899-12-31T00:05:00.000</Data></Cell>
   </Row>
   <Row>
    <Cell ss:Index="2"><Data ss:Type="Number">7</Data></Cell>
    <Cell><Data ss:Type="Number">9</Data></Cell>
    <Cell ss:StyleID="day"><Data ss:Type="DateTime">2024-03-03T00:00:00.000</Data></Cell>
    <Cell ss:StyleID="hours"><Data ss:Type="DateTime">1899-12-31T01:00:00.000</Data></Cell>
   </Row>
  </Table>
 </Worksheet>
</Workbook>
