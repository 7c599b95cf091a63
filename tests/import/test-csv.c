#include "import/fixture.h"
#include "io/network/ff-arc-csv.h"

#include <string.h>

#define PLAIN "from,to,transit,capacity,cost1,cost2\nKöln,B,2,5,1.5,3\nB,C,1,,0.25,4\n"
#define PLAIN_ARCS "Köln>B 2 5 1.5 3; B>C 1 inf 0.25 4"

static void
test_encodings (void)
{
  static const char *const encodings[] = { "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "CP1252" };

  assert_imports ((Case){ "\357\273\277" PLAIN }, PLAIN_ARCS);
  for (guint i = 0; i < G_N_ELEMENTS (encodings); i++)
    {
      gsize length;
      g_autofree char *text = g_convert (PLAIN, -1, encodings[i], "UTF-8", NULL, &length, NULL);
      g_autoptr (FfImport) import = must_import ((Case){ text, length });

      assert_arcs (import, PLAIN_ARCS);
      g_assert_cmpint (has_notice (import, "Windows-1252"), ==, *encodings[i] == 'C');
    }
}

static void
test_spreadsheet_habits (void)
{
  static const char *const forms[] = {
    "from;to;transit;capacity;cost1;cost2\r\nKöln;B;2;5;1,5;3\r\nB;C;1;;0,25;4\r\n",
    "from\tto\ttransit\tcapacity\tcost1\tcost2\rKöln\tB\t2\t5\t1,5\t3\rB\tC\t1\t\t0,25\t4",
    "from,to,transit,capacity,cost1,cost2\nKöln,B,2,5,\"1,5\",3\nB,C,1,,\"0,25\",4\n",
    " From , TO ,Transit, Capacity ,Cost 1,cost_2\n Köln\302\240, \"B\" , 2.0 ,5,\" 1.5 \",3e0\n"
    "B,C,1, ,.25,+4\n",
    "Roads, from \"north\" to south;;\n\"Draft\" 2\n,,,,,\n\n" PLAIN ",,,,,\n\n",
    "sep=;\nsource;target;transit;capacity;cost1;cost2;;\n\nKöln;B;2;5;1,5;3;;check\n;;;\n"
    "B;C;1;n/a;0,25;4;;\n",
    ",tail,head,transit,capacity,cost1,cost2\n0,Köln,B,2,5,1.5,3\n1,B,C,1,Inf,0.25,4\n",
    "cost2,cost1,capacity,transit,Destination,Origin\n3,1.5,5,2,B,Köln\n4,0.25,NaN,1,C,B\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (forms); i++)
    assert_imports ((Case){ forms[i] }, PLAIN_ARCS);
}

static void
test_quotes (void)
{
  g_autoptr (FfImport) import =
      must_import ((Case){ "from,to,note\n\"A, \"\"old\"\"\",5\" pipe,\"two\nlines\"\n" });

  assert_arcs (import, "A, \"old\">5\" pipe 1 inf 0 0");
  g_assert_cmpstr (ff_network_arc (import->network, 0)->note, ==, "two\nlines");
  assert_refused ((Case){ "from,to\n\"A\nB\",C\n\"D,E\nF,G\n" }, "arcs: line 4: a quote opens");
  assert_refused ((Case){ "from,to\n\"A\"x,B\n" }, "line 2: text follows a closing quote");
}

static void
test_thousands (void)
{
  assert_imports ((Case){ "from;to;cost1;cost2\nA;B;1.234,5;2.000\nA;B;1 234,5;−1,250\n" },
                  "A>B 1 inf 1234.5 2000; A>B 1 inf 1234.5 -1.25");
  assert_imports ((Case){ "from,to,cost1,cost2\nA,B,\"1,234.5\",\"2,000\"\nA,B,1'234,1.250\n" },
                  "A>B 1 inf 1234.5 2000; A>B 1 inf 1234 1.25");
  assert_imports ((Case){ "from,to,cost1\nA,B,1.250\n" }, "A>B 1 inf 1.25 0");
  assert_imports ((Case){ "from;to;cost1\nA;B;1,250\n" }, "A>B 1 inf 1.25 0");
  assert_refused ((Case){ "from,to,cost1\nA,B,1.2.3\n" }, "line 2: cost1: “1.2.3” is not a number");
  assert_refused ((Case){ "from,to,cost1\nA,B,1 2\n" }, "“1 2” is not a number");
}

static void
test_ambiguous_numbers (void)
{
  const char *text = "from;to;cost1\nA;B;7\nB;C;1.250\n";

  assert_refused ((Case){ text }, "line 3: cost1: “1.250” could have decimals or thousands");
  assert_refused ((Case){ "from,to,cost1\nA,B,\"1,250\"\n" }, "could have decimals or thousands");
  assert_refused ((Case){ "from;to;cost1;cost2\nA;B;1.5;2,5\nA;B;1,250;0\n" }, "line 3");
  assert_imports ((Case){ text, .options.decimal_mark = '.' }, "A>B 1 inf 7 0; B>C 1 inf 1.25 0");
  assert_imports ((Case){ text, .options.decimal_mark = ',' }, "A>B 1 inf 7 0; B>C 1 inf 1250 0");
  assert_refused ((Case){ "from,to,cost1\nA,B,1,5\n" }, "a decimal comma");
  assert_refused ((Case){ "from,to,cost1,\nA,B,1,5,\n" }, "a decimal comma");
}

static void
test_not_an_arc_list (void)
{
  assert_refused ((Case){ "\n \n" }, "the file is empty");
  assert_refused ((Case){ "A,B,3\nB,C,4\n" },
                  "(--from and --to) among: column_1, column_2, column_3");
  assert_refused ((Case){ "Dear all\n" }, "starts with “Dear all”");
  assert_refused ((Case){ "id,x,y\nA,1,2\n" }, "list of nodes");
  assert_refused ((Case){ "from,to\n" }, "lists no arcs");
  assert_refused ((Case){ "from,to\nA,\n" }, "line 2: to: names no node");
  assert_refused ((Case){ "PK\3\4rest" }, "cannot be unpacked");
  assert_refused ((Case){ "\320\317\21\340rest" }, "save it as .xlsx, .ods or CSV");
  assert_refused ((Case){ "{\"format\": \"flowfront\"}" }, "open it");
}

static void
test_overlong_column_name (void)
{
  g_autofree char *padding = g_strnfill (300, '_');
  g_autofree char *text = g_strconcat ("fr", padding, "om,to\nA,B\n", NULL);

  assert_refused ((Case){ text }, "no header names a “from” and a “to” column");
}

static void
test_odd_rows_are_told (void)
{
  g_autoptr (FfImport) import = must_import ((Case){
      "from,to,cost1,cost1\nDepot,B,1,9\nfrom,to,cost1,cost1\n# remark\ndepot,B\n,,1,9\n" });

  assert_arcs (import, "Depot>B 1 inf 1 0; depot>B 1 inf 0 0");
  assert_notice (import, "3 rows with only a header, a comment or a sum");
  assert_notice (import, "1 row ends early, on line 5");
  assert_notice (import, "More than one column is called “cost1”");
  assert_notice (import, "“Depot” and “depot”");
  assert_notice (import, "1 arc lacks a cost");
}

static void
test_total_rows (void)
{
  g_autoptr (FfImport) placed =
      must_import ((Case){ "from,to\n1,2\n", .nodes = "id,x,y\n1,0,0\n2,0,7\nTotal,0,7\n" });

  assert_nodes (placed, TRUE, "1@0,150 2@0,0");
  assert_imports ((Case){ "from,to,cost1\nA,B,1\nTotal:,,1\n,,\n" }, "A>B 1 inf 1 0");
  assert_imports ((Case){ "from,to,cost1\n1,2,1\nSum,2,1\n" }, "1>2 1 inf 1 0");
  assert_imports ((Case){ "from,to\nTotal,Shell\n" }, "Total>Shell 1 inf 0 0");
  assert_imports ((Case){ "```csv\nfrom,to\nA,B\n```\n" }, "A>B 1 inf 0 0");
}

static void
test_numbered_nodes (void)
{
  g_autoptr (FfImport) import = must_import ((Case){ "u,v\n10.0,2\n2.0,1\n" });

  assert_nodes (import, FALSE, "1 2 10");
  assert_imports ((Case){ "from,to\n1.0,1.1\nNA,1\n" }, "1.0>1.1 1 inf 0 0; NA>1 1 inf 0 0");
}

static void
test_profiles (void)
{
  g_autoptr (FfImport) late = must_import ((Case){ "from,to,step,cost1\nA,B,2,4\nA,B,5,6\n" });

  assert_imports ((Case){ "from,to,step,transit,capacity\nA,B,2,3,5\nB,C,,1,1\nA,B,0,1,5\n"
                          "A,B,4,inf,5\n" },
                  "A>B 1|2:3|4:1 5|4:0 1|2:3|4:0 0; B>C 1 1 1 0");
  assert_imports ((Case){ "id,from,to,step,cost1\np,A,B,0,1\nq,A,B,0,2\np,A,B,3,7\n" },
                  "A>B 1 inf 1|3:7 0; A>B 1 inf 2 0");
  assert_refused ((Case){ "from,to,step\nA,B,0\nA,B,0\n" }, "line 3: line 2 already gives step 0");
  assert_refused ((Case){ "from,to,step\nA,B,0.5\n" }, "line 2: step: must be a whole number");
  assert_arcs (late, "A>B 1 inf 4|5:6 0");
  assert_notice (late, "no row for step 0");
}

static void
assert_round_trip (const FfNetwork *network)
{
  g_autofree char *csv = ff_arc_csv_write (network);
  g_autofree char *expected = describe_arcs (network);
  g_autoptr (FfImport) import = must_import ((Case){ csv });
  g_autofree char *again = ff_arc_csv_write (import->network);

  assert_arcs (import, expected);
  g_assert_cmpstr (again, ==, csv);
}

static void
test_export_imports_unchanged (void)
{
  static const char *const names[] = { "=1+1", "'=x", " padded ", "a,\"b\";\tc", "-3",    "from",
                                       "#1",   "NaN", "1,5",      "R&D\r\n<b>",  "'plain" };
  g_autoptr (GRand) rand = g_rand_new_with_seed (6);
  g_autoptr (FfNetwork) awkward = ff_network_new ();
  g_autofree char *csv = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      FfArc *arc;

      ff_network_add_node (awkward, names[i]);
      arc = ff_network_add_arc (awkward, i, i / 2);
      ff_text_set (&arc->label, names[i]);
      ff_text_set (&arc->note, names[i / 2]);
      ff_link_set_constant (arc->link, FF_QUANTITY_COST1, decimal ("-1.125"));
    }
  assert_round_trip (awkward);
  csv = ff_arc_csv_write (awkward);
  g_assert_nonnull (strstr (csv, "\r\n0,'=1+1,'=1+1,0,1,inf,-1.125,0,"));

  for (guint i = 0; i < 200; i++)
    {
      g_autoptr (FfNetwork) network = random_network (rand);

      if (ff_network_n_arcs (network) > 0)
        assert_round_trip (network);
    }
}

static void
test_limits (void)
{
  g_autoptr (GString) wide = g_string_new ("from,to");
  g_autoptr (GString) long_list = g_string_new ("from,to\n");

  for (guint i = 0; i < FF_SHEET_MAX_COLUMNS; i++)
    g_string_append_printf (wide, ",c%u", i);
  assert_refused ((Case){ wide->str }, "at most 1000 columns");
  for (guint i = 0; i <= 1000000; i++)
    g_string_append (long_list, "1,2\n");
  assert_refused ((Case){ long_list->str }, "at most 1 million arcs");
  g_string_truncate (long_list, strlen ("from,to\n") + 4 * 600);
  assert_refused ((Case){ long_list->str, .mapping = { .has_horizon = TRUE, .horizon = 100000 } },
                  "50 million");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/csv/encodings", test_encodings);
  g_test_add_func ("/csv/spreadsheet-habits", test_spreadsheet_habits);
  g_test_add_func ("/csv/quotes", test_quotes);
  g_test_add_func ("/csv/thousands", test_thousands);
  g_test_add_func ("/csv/ambiguous-numbers", test_ambiguous_numbers);
  g_test_add_func ("/csv/not-an-arc-list", test_not_an_arc_list);
  g_test_add_func ("/csv/overlong-column-name", test_overlong_column_name);
  g_test_add_func ("/csv/odd-rows-are-told", test_odd_rows_are_told);
  g_test_add_func ("/csv/total-rows", test_total_rows);
  g_test_add_func ("/csv/numbered-nodes", test_numbered_nodes);
  g_test_add_func ("/csv/profiles", test_profiles);
  g_test_add_func ("/csv/export-imports-unchanged", test_export_imports_unchanged);
  g_test_add_func ("/csv/limits", test_limits);
  return g_test_run ();
}
