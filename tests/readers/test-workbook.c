/* files/ has one workbook as openpyxl wrote it, and as LibreOffice saved it in both formats. */
#include "readers/source-text.h"
#include "readers/zip-writer.h"

#define RELATIONS                                                                                  \
  "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/One.xml'/>"                  \
  "<Relationship Id='b' Type='x/sharedStrings' Target='strings.xml'/></Relationships>"
#define WORKBOOK "<x:workbook><x:sheet name='One' r:id='a'/></x:workbook>"
#define STRINGS                                                                                    \
  "<sst><si><t>from</t></si><si><r><t>t</t></r> <r><t>o</t></r><rPh><t>x</t></rPh></si></sst>"
#define INLINE(text) "<c t='inlineStr'><is><t>" text "</t></is></c>"
#define XLSX_HEADER "<row r='3'><c t='s'><v>0</v></c><c t='s'><v>1</v></c>" INLINE ("cost") "</row>"
#define ODS_TEXT(text) "<table-cell value-type='string'><p>" text "</p></table-cell>"
#define ODS_HEADER "<table-row>" ODS_TEXT ("from") ODS_TEXT ("to") ODS_TEXT ("cost") "</table-row>"

static GBytes *
xlsx (const char *rows)
{
  const char *relations = RELATIONS;
  g_autofree char *sheet = g_strconcat ("<worksheet>" XLSX_HEADER, rows, "</worksheet>", NULL);

  return write_zip (FF_KEYS ("xl/_rels/workbook.xml.rels", relations, "xl/workbook.xml", WORKBOOK,
                             "xl/strings.xml", STRINGS, "xl/one.xml", sheet));
}

static GBytes *
ods (const char *rows)
{
  g_autofree char *content = g_strconcat ("<table name='One'>" ODS_HEADER, rows, "</table>", NULL);

  return write_zip (FF_KEYS ("content.xml", content));
}

static GBytes *
load (const char *name)
{
  g_autoptr (GFile) file =
      g_file_new_for_path (g_test_get_filename (G_TEST_DIST, "readers", "files", name, NULL));
  GBytes *bytes = g_file_load_bytes (file, NULL, NULL, NULL);

  g_assert_nonnull (bytes);
  return bytes;
}

/* Takes @bytes. */
static void
assert_book_refused (GBytes *bytes, const char *sheet, const char *part)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (FfImportSource) source = try_read (bytes, (FfReadOptions){ .sheet = sheet }, &error);

  if (source != NULL)
    g_assert_null (ff_import_run (source, &(FfMapping){ 0 }, NULL, NULL, &error));
  if (strstr (error->message, part) == NULL)
    g_error ("“%s” is not in “%s”", part, error->message);
  g_bytes_unref (bytes);
}

static void
test_saved (gconstpointer name)
{
  const gboolean has_values = !g_str_has_prefix (name, "openpyxl");
  g_autoptr (FfImportSource) source = must_read (load (name), (FfReadOptions){ 0 });
  g_autoptr (FfImportSource) old = must_read (load (name), (FfReadOptions){ .sheet = "old lanes" });

  g_assert_cmpstr (source->sheet, ==, "Lanes");
  g_assert_cmpstr (ff_sheet_get_role (source->arcs, 1, FF_ROLE_TO), ==, "Birch & Co");
  assert_cells (source->arcs, FF_KEYS ("Plant", "Customer", "Cost", "Open", "Since"),
                "Köln,Ash,0.3,true,2026-03-01; Köln,Birch & Co,1.2340,false,; Lyon,Ash,4,true,; "
                "Lyon,Birch & Co,2,true,");
  assert_cells (source->arcs, FF_KEYS ("Drive"), "1:03:00; 26:00:00; 0:00:30; 2:00:00");
  assert_cells (source->arcs, FF_KEYS ("Risk"), has_values ? "6; 1; 2; 5" : "=2*3; 1; 2; 5");
  assert_cells (source->nodes, FF_KEYS ("id", "Supply", "Demand"),
                "Köln,30,; Lyon,25,; Ash,,20; Birch & Co,,15");
  assert_source_notice (source, "hidden rows are read too; the first is row 8");
  assert_source_notice (source, "not used: “Old lanes”");
  if (!has_values)
    assert_source_notice (source, "row 6 was saved without its value");
  assert_cells (old->arcs, FF_KEYS ("from", "to"), "Köln,Ash");
}

static void
test_xlsx_cells (void)
{
  g_autoptr (FfImportSource) source = must_read (
      xlsx ("<row>" INLINE (
          "a_x000D_\"b\"") "<c><v>12345678901234567</v></c>"
                           "<c><f>X</f><v>0.30000000000000004</v></c></row>"
                           "<row r='9'><c r='A9' t='str'><v>x</v></c><c r='B9'><v>7.0</v></c>"
                           "<c r='C9' t='str'><f>X</f><v></v></c><c r='XFD9'><v>1</v></c></row>"),
      (FfReadOptions){ 0 });

  assert_cells (source->arcs, FF_KEYS ("from", "to", "cost"),
                "a \"b\",12345678901234567,0.3; x,7,");
  assert_source_notice (source, "beyond column 1000");
}

static void
test_ods_repeats (void)
{
  g_autoptr (FfImportSource) source = must_read (
      ods ("<table-row number-rows-repeated='2'>" ODS_TEXT (
          "a<s c='2'/><span>b</span>") "<table-cell value-type='float' value='5' "
                                       "number-columns-repeated='2'>"
                                       "<annotation><p>why</p></annotation><p>5,00 "
                                       "€</p></table-cell>"
                                       "<table-cell number-columns-repeated='16000'/></table-row>"
                                       "<table-row "
                                       "number-rows-repeated='1048570'><table-cell/></table-row>"),
      (FfReadOptions){ 0 });

  assert_cells (source->arcs, FF_KEYS ("from", "to", "cost"), "a  b,5,5; a  b,5,5");
}

static void
test_errors (void)
{
  g_autoptr (GBytes) whole = load ("libreoffice.xlsx");

  assert_book_refused (
      xlsx ("<row r='7'>" INLINE ("A") INLINE ("B") "<c t='e'><v>#DIV/0!</v></c></row>"), NULL,
      "sheet “One”: row 7: cost: “#DIV/0!” is not a number");
  assert_book_refused (xlsx ("<row><c t='s'><v>2</v></c></row>"), NULL, "row 4: a cell's text");
  assert_book_refused (xlsx ("<row>"), NULL, "xl/One.xml: this part of the workbook is damaged");
  assert_book_refused (xlsx (""), NULL, "no sheet holds a table");
  assert_book_refused (g_bytes_ref (whole), "Roads", "the sheets that do are: Plants, Customers");
  assert_book_refused (g_bytes_new_from_bytes (whole, 0, 2000), NULL, "cut short");
  assert_book_refused (write_zip (FF_KEYS ("link.csv", "from,to")), NULL, "unpack it");
}

static void
test_limits (void)
{
  g_autofree char *spaces = g_strnfill (1 << 24, ' ');
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();

  for (guint i = 0; i <= 16; i++)
    {
      g_ptr_array_add (parts, "content.xml");
      g_ptr_array_add (parts, spaces);
    }
  g_ptr_array_add (parts, NULL);
  assert_book_refused (write_zip ((const char *const *) parts->pdata), NULL, "at most 256 MiB");
  assert_book_refused (ods ("<table-row number-rows-repeated='1000000'><table-cell value='1' "
                            "number-columns-repeated='1000'/></table-row>"),
                       NULL, "256 MiB in its cells");
  assert_book_refused (write_zip (FF_KEYS ("content.xml", "<!DOCTYPE a [<!ENTITY b 'c'>]><a/>")),
                       NULL, "declares entities");
}

#define ODS_ROW(first, second) "<table-row>" ODS_TEXT (first) ODS_TEXT (second) "</table-row>"

/* No header or sheet has a usual name, and the sheet of arcs is the shortest. */
static void
test_arcs_by_content (void)
{
  const char *content = "<book><table name='One'>" ODS_ROW ("Name", "Kind") ODS_ROW ("Ash", "mill")
      ODS_ROW ("Elm", "shop")
          ODS_ROW ("Total", "two") "</table><table name='Two'>" ODS_ROW ("Giver", "Taker")
              ODS_ROW ("Ash", "Elm") "</table></book>";
  g_autoptr (FfImportSource) source =
      must_read (write_zip (FF_KEYS ("content.xml", content)), (FfReadOptions){ 0 });

  g_assert_cmpstr (source->sheet, ==, "Two");
  assert_source_notice (source, "is skipped: row 4.");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/workbook/openpyxl", "openpyxl.xlsx", test_saved);
  g_test_add_data_func ("/workbook/libreoffice-xlsx", "libreoffice.xlsx", test_saved);
  g_test_add_data_func ("/workbook/libreoffice-ods", "libreoffice.ods", test_saved);
  g_test_add_func ("/workbook/xlsx-cells", test_xlsx_cells);
  g_test_add_func ("/workbook/ods-repeats", test_ods_repeats);
  g_test_add_func ("/workbook/errors", test_errors);
  g_test_add_func ("/workbook/limits", test_limits);
  g_test_add_func ("/workbook/arcs-by-content", test_arcs_by_content);
  return g_test_run ();
}
