//! Writes the smallest workbooks that are valid, so that tests can vary what is inside the archive.

use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

/// The name and the content of each file.
pub type Files = Vec<(&'static str, Vec<u8>)>;

pub fn zipped(files: &Files) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// `rows` is the XML of the only sheet. Its style 1 is a date, and its shared text 0 is "Köln".
pub fn xlsx_around(rows: &str) -> Files {
    let relation = |target: &str, kind: &str| {
        format!(
            "<Relationships><Relationship Id=\"r1\" Target=\"{target}\" \
             Type=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}\"/></Relationships>"
        )
    };
    let sheets = "<workbook xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\">\
                  <sheets><sheet name=\"One\" sheetId=\"1\" r:id=\"r1\"/></sheets></workbook>";
    let styles = "<styleSheet><cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"14\"/></cellXfs></styleSheet>";
    vec![
        ("_rels/.rels", relation("xl/workbook.xml", "officeDocument").into()),
        ("xl/workbook.xml", sheets.into()),
        ("xl/_rels/workbook.xml.rels", relation("worksheets/sheet1.xml", "worksheet").into()),
        ("xl/styles.xml", styles.into()),
        ("xl/sharedStrings.xml", "<sst uniqueCount=\"1\"><si><t>Köln</t></si></sst>".into()),
        ("xl/worksheets/sheet1.xml", format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").into()),
    ]
}

pub fn ods_around(rows: &str) -> Files {
    let content = format!(
        "<office:document-content><office:spreadsheet><table:table table:name=\"One\">{rows}</table:table>\
         </office:spreadsheet></office:document-content>"
    );
    vec![("content.xml", content.into())]
}

pub fn xlsx(rows: &[Vec<String>]) -> Files {
    let cell = |cell: &String| match cell.parse::<f64>() {
        Ok(number) => format!("<c><v>{number}</v></c>"),
        Err(_) => format!("<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"),
    };
    let row = |row: &Vec<String>| format!("<row>{}</row>", row.iter().map(cell).collect::<String>());
    xlsx_around(&rows.iter().map(row).collect::<String>())
}

pub fn ods(rows: &[Vec<String>]) -> Files {
    let cell = |cell: &String| match cell.parse::<f64>() {
        Ok(number) => format!("<table:table-cell office:value=\"{number}\"><text:p>###</text:p></table:table-cell>"),
        Err(_) => format!("<table:table-cell><text:p>{cell}</text:p></table:table-cell>"),
    };
    let row =
        |row: &Vec<String>| format!("<table:table-row>{}</table:table-row>", row.iter().map(cell).collect::<String>());
    ods_around(&rows.iter().map(row).collect::<String>())
}
