/* Files as other programs and people write them, and what they mean. */
#include "import/fixture.h"
#include "io/io-support.h"

#define TIMED "A>B 2 inf 2 0; B>C 3 inf 3 0"
#define LIMITED "A>B 2 50 2 0; B>C 3 40 3 0"

static void
test_ordinary_files (void)
{
  static const struct
  {
    const char *name;
    const char *arcs;
    const char *notice;
  } files[] = {
    { "type-undirected.csv", "A>B 1 inf 3 0; B>A 1 inf 3 0; B>C 1 inf 4 0" },
    { "direction.csv", "A>B 2 50 2 0; B>A 2 50 2 0; B>C 3 40 3 0; D>C 4 30 4 0" },
    { "ab-ba.csv", "A>B 2 50 2 0; B>A 3 20 3 0; B>C 4 40 4 0" },
    { "reverse-cost.csv", "10>11 1 inf 5 0; 11>10 1 inf 7 0; 11>12 1 inf 4 0; 13>12 1 inf 6 0" },
    { "oneway.csv", "A>B 2 inf 2 0; B>A 2 inf 2 0; B>C 3 inf 3 0; C>D 4 inf 4 0; D>C 4 inf 4 0" },
    { "yed-arrows.graphml", "A>B 1 inf 0 0; B>A 1 inf 0 0; B>C 1 inf 0 0; D>C 1 inf 0 0" },
    { "source-is-provenance.csv", TIMED },
    { "max-capacity.csv", LIMITED },
    { "unit-suffixes.csv", "A>B 2 50 2 7; B>C 3 40 3 9" },
    { "typed-names.csv", LIMITED },
    { "types-row.csv", LIMITED },
    { "tilde-names.csv", TIMED },
    { "numbered-ends.csv", TIMED },
    { "prefixed-names.csv", TIMED },
    { "row-names.csv", TIMED },
    { "spaces.txt", TIMED },
    { "clock-durations.csv", "A>B 2 inf 2 0; B>C 63 inf 63 0" },
    { "exponent-id.csv", "99999>100000 2 inf 2 0; 100000>100001 3 inf 3 0" },
    { "two-spellings.csv", "Bern>Zürich 2 inf 2 0; Zürich>Chur 3 inf 3 0" },
    { "near-duplicates.csv", "Depot>North Gate 2 inf 2 0; north  gate>Port 3 inf 3 0",
      "“North Gate” and “north  gate”" },
    { "time-is-step.csv", NULL, "--step-column" },
    { "gmns-own-times", "1>2 12 600 12 3; 2>3 7 600 7 3", "VDF_fftt1" },
    { "gmns-footpath", "1>2 3 1800 3 3; 2>3 3 900 3 3; 1>3 48 0 48 4", "does not allow “auto”" },
    { "gmns-time-of-day", "1>2 3 1200 3 3; 2>3 3 1200 3 3", "link_tod.csv" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autoptr (FfImport) import = import_ordinary (files[i].name, (FfMapping){ 0 });

      if (files[i].arcs != NULL)
        assert_arcs (import, files[i].arcs);
      if (files[i].notice != NULL)
        assert_notice (import, files[i].notice);
    }
}

static void
assert_ordinary (const char *name, FfMapping mapping, const char *arcs)
{
  g_autoptr (FfImport) import = import_ordinary (name, mapping);

  assert_arcs (import, arcs);
}

static void
test_ordinary_choices (void)
{
  assert_ordinary ("osm-lanes.graphml", (FfMapping){ .values[FF_QUANTITY_CAPACITY] = "lanes" },
                   "1>2 1 2 1 1000; 2>1 1 2 1 1000; 2>3 1 3 1 1000");
  assert_ordinary ("near-duplicates.csv", (FfMapping){ .merge_lookalikes = TRUE },
                   "Depot>North Gate 2 inf 2 0; North Gate>Port 3 inf 3 0");
  assert_ordinary ("time-is-step.csv", (FfMapping){ .roles[FF_ROLE_STEP] = "time" },
                   "A>B 1 5|2:3 1|1:2 0; B>C 1 4|2:0 1 0");
  assert_ordinary ("gmns-footpath", (FfMapping){ .mode = "walk" },
                   "1>2 3 0 3 3; 2>3 3 0 3 3; 1>3 48 inf 48 4");
}

static void
test_time_of_day (void)
{
  static const char *const starts[][2] = {
    { "06:50", "1>2 3 20 3 3; 2>3 3 20|10:10|130:20 3 3" },
    { "fri 08:30", "1>2 3 20 3 3; 2>3 3 10|30:20 3 3" },
    { "Saturday 07:00", "1>2 3 20 3 3; 2>3 3 20 3 3" },
    { "sun 23:00", "1>2 3 20 3 3; 2>3 3 20|480:10|600:20 3 3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    assert_ordinary ("gmns-time-of-day",
                     (FfMapping){ .start = (char *) starts[i][0], .capacity_per = decimal ("60") },
                     starts[i][1]);
}

static void
test_names (void)
{
  static const char *const headers[] = {
    "FROMNODENO,TONODENO,FFTT,Max. capacity",
    "fromNode,toNode,travelTimeMinutes,capacityVehPerHour",
    "Départ,Arrivée,Durée (min),Capacité",
    "Origen,Destino,Tiempo,Capacidad",
    "Start,Ziel,Fahrzeit in Minuten,Kapazitaet",
    "van,naar,reistijd,capaciteit",
    "Plant,Customer,Lead time (days),Capacity_t",
    "from_warehouse,to_store,avg_time_s,upper_bound",
    "Node 1,Node 2,hours,link_capacity",
    "FNODE_,TNODE_,minutes,hourly capacity",
    "start_station_id,end_station_id,trip_duration,capacity:long",
    "tail,destination,time,cap",
  };

  for (guint i = 0; i < G_N_ELEMENTS (headers); i++)
    {
      g_autofree char *text = g_strconcat (headers[i], "\nA,B,2,50\nB,C,3,40\n", NULL);

      assert_imports ((Case){ text }, LIMITED);
    }
  assert_imports ((Case){ "from_stop,to_stop,a,b,time\nA,B,x,y,2\nB,C,x,y,3\n" }, TIMED);
  assert_imports ((Case){ "from,to,capacity_min,departure_time,min\nA,B,5,6,7\n" },
                  "A>B 1 inf 0 0");
  assert_refused ((Case){ "from,to,time_min\nA,B,#DIV/0!\nB,C,3\n" }, "line 2: time_min");
  assert_imports ((Case){ "from,to,days,price\nA,B,Mon-Fri,cheap\n" }, "A>B 1 inf 0 0");
}

static void
test_ends_by_hand (void)
{
  const FfMapping numbered = { .roles = { [FF_ROLE_FROM] = "column_1", [FF_ROLE_TO] = "column_2" },
                               .values[FF_QUANTITY_TRANSIT] = "column_3" };
  const char *text = "Our lanes\nhere;there;time\nA;B;2\nB;C;3\n";

  assert_refused ((Case){ text }, "(--from and --to) among: here, there, time");
  assert_imports (
      (Case){ text, .mapping.roles = { [FF_ROLE_FROM] = "here", [FF_ROLE_TO] = "THERE" } }, TIMED);
  assert_refused ((Case){ text, .mapping.roles[FF_ROLE_FROM] = "yonder" }, "no column “yonder”");
  assert_imports ((Case){ "A B 2\nB C 3\n", .mapping = numbered }, "A>B 2 inf 0 0; B>C 3 inf 0 0");
  assert_imports (
      (Case){ "from,to\nA,B\n", .mapping.roles = { [FF_ROLE_FROM] = "to", [FF_ROLE_TO] = "from" } },
      "B>A 1 inf 0 0");
}

static void
test_directions (void)
{
  /* The words for both ways, forward and backward. */
  static const char *const codes[][4] = {
    { "oneway", "no", "yes", "-1" },
    { "ONEWAY", "B", "F", "T" },
    { "One_Way", "", "FT", "TF" },
    { "oneway", "f", "t", "reverse" },
    { "Dir", "0", "1", "-1" },
    { "DIR_TRAVEL", "B", "F", "T" },
    { "direction", "Both", "Forward", "Backward" },
    { "Einbahnstraße", "nein", "ja", "-1" },
    { "directionality", "bothDirections", "inDirection", "inOppositeDirection" },
  };
  g_autoptr (FfImport) compass = must_import ((Case){ "from,to,direction\nA,B,north\n" });

  for (guint i = 0; i < G_N_ELEMENTS (codes); i++)
    {
      g_autofree char *text = g_strdup_printf ("from,to,%s\nA,B,%s\nB,C,%s\nC,D,%s\n", codes[i][0],
                                               codes[i][1], codes[i][2], codes[i][3]);

      assert_imports ((Case){ text }, "A>B 1 inf 0 0; B>A 1 inf 0 0; B>C 1 inf 0 0; D>C 1 inf 0 0");
    }
  assert_imports (
      (Case){ "{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", "
              "\"properties\": {\"oneway\": \"-1\", \"length\": 5}, \"geometry\": {\"type\": "
              "\"LineString\", \"coordinates\": [[8.5, 47.3], [8.6, 47.3]]}}]}" },
      "2>1 1 inf 0 5");
  assert_notice (compass, "no known code");
  assert_imports ((Case){ "from,to,two_way\nA,B,TRUE\nB,C,FALSE\n" },
                  "A>B 1 inf 0 0; B>A 1 inf 0 0; B>C 1 inf 0 0");
  assert_imports ((Case){ "from,to,oneway\nA,B,N\nB,C,FT\n" }, "B>C 1 inf 0 0");
  assert_imports ((Case){ "from,to,oneway\nA,B,N\nB,C,Y\n" },
                  "A>B 1 inf 0 0; B>A 1 inf 0 0; B>C 1 inf 0 0");
  assert_imports ((Case){ "from,to,oneway\nA,B,no\n", .mapping.roles[FF_ROLE_DIRECTED] = "" },
                  "A>B 1 inf 0 0");
  assert_imports ((Case){ "from,to,FT_Minutes,TF_Minutes\nA,B,2,3\nB,C,,4\n" },
                  "A>B 2 inf 2 0; B>A 3 inf 3 0; C>B 4 inf 4 0");
  assert_imports ((Case){ "source,target,cost\nA,B,-1\n" }, "A>B 1 inf -1 0");
}

static void
test_cells (void)
{
  assert_imports ((Case){ "from,to,time\nA,B,1:30\nA,B,1 h 5 min\nA,B,PT2M30S\nA,B,7\n"
                          "A,B,1 days 00:01:00\n" },
                  "A>B 90 inf 90 0; A>B 65 inf 65 0; A>B 3 inf 2.5 0; A>B 7 inf 7 0; "
                  "A>B 1441 inf 1441 0");
  assert_imports ((Case){ "from,to,time (mm:ss)\nA,B,1:30\n" }, "A>B 2 inf 1.5 0");
  assert_imports ((Case){ "from,to,time\nA,B,0x1.8p+1\n" }, "A>B 3 inf 3 0");
  assert_refused ((Case){ "from,to,capacity\nA,B,\"[5, 3]\"\n" }, "is a list");
  assert_imports ((Case){ "from,to\n007,7\n8.0,8\n" }, "007>7 1 inf 0 0; 8>8 1 inf 0 0");
  assert_imports ((Case){ "from   to   travel time\nNew York   Boston   2\n" },
                  "New York>Boston 2 inf 2 0");
  assert_imports ((Case){ "\"from\" \"to\" \"time\"\n\"1\" \"A\" \"B\" 2\n\"2\" \"B\" \"C\" 3\n" },
                  TIMED);
  assert_imports (
      (Case){ "u,v,osmid,lanes,maxspeed,length\n1,2,9,\"['3', '2']\",30 km per hour,1000\n",
              .mapping.values[FF_QUANTITY_CAPACITY] = "lanes" },
      "1>2 2 2 2 1000");
}

#define LINKS "link_id,from_node_id,to_node_id,length,free_speed,lanes,capacity\n"

static void
test_gmns_units (void)
{
  g_autoptr (FfImport) metres = must_import ((Case){
      LINKS "1,1,2,1200,36,,\n", .nodes = "node_id,x_coord,y_coord\n1,13.2,52.501\n2,13.2,52.511\n",
      .config = "dataset_name,long_length,speed\nTown,km,kph\n" });

  assert_arcs (metres, "1>2 2 inf 2 1200");
  assert_notice (metres, "gives lengths in km, but by the coordinates of the nodes they are in m");
  g_assert_cmpstr (metres->network->title, ==, "Town");
  assert_imports ((Case){ LINKS "1,1,2,1.609344,60,,\n2,1,2,1,30 km/h,2;3,10\n",
                          .config = "long_length,speed\nkilometers,Miles per hour\n" },
                  "1>2 1 inf 1 1.609344; 1>2 2 20 2 1");
}

static void
test_gmns_folder (void)
{
  g_autofree char *links = scratch_file ("Town/link.csv", LINKS "1,1,2,1,60,,\n");
  g_autofree char *turns = scratch_file ("Town/movement.csv", "mvmt_id,node_id\n1,2\n");
  g_autofree char *shown = scratch_file ("doc/3fa9/link.csv", LINKS "1,1,2,1,60,,\n");
  g_autoptr (GFile) portal = g_file_new_for_path (shown);
  g_autoptr (FfImport) import = must_import_file (links, (FfReadOptions){ 0 }, (FfMapping){ 0 });
  g_autoptr (FfImport) sandboxed = NULL;

  assert_notice (import, "not read: movement.csv");
  if (!g_file_set_attribute_string (portal, "xattr::document-portal.host-path",
                                    "/hidden/Village/link.csv", G_FILE_QUERY_INFO_NONE, NULL, NULL))
    {
      g_test_skip ("the file system has no extended attributes");
      return;
    }
  sandboxed = must_import_file (shown, (FfReadOptions){ 0 }, (FfMapping){ 0 });
  g_assert_cmpstr (sandboxed->network->title, ==, "Village");
  assert_notice (sandboxed, "The sandbox hides");
}

static void
test_formulas (void)
{
  const char *text = "from,to,lanes,kind,cost,cost2,lanes_ba\nA,B,2,road,3,9,1\nB,C,1,path,4,9,\n";
  g_autoptr (FfImport) import =
      must_import ((Case){ text, .nodes = "id,x,y\nA,0,0\nB,0,1\nC,1,1\n",
                           .mapping = { .values = { [FF_QUANTITY_CAPACITY] = "lanes * 1800",
                                                    [FF_QUANTITY_COST1] = "cost * 2",
                                                    [FF_QUANTITY_COST2] = "Cost-2" },
                                        .where = "kind != 'path'" } });

  assert_arcs (import, "A>B 1 3600 6 9; B>A 1 1800 6 9");
  assert_nodes (import, FALSE, "A B");
  assert_notice (import, "1 row does not meet the condition");
  assert_refused ((Case){ text, .mapping.values[FF_QUANTITY_CAPACITY] = "lane * 2" },
                  "capacity: character 1");
  assert_refused ((Case){ text, .mapping.values[FF_QUANTITY_CAPACITY] = "1 - lanes" },
                  "line 2: capacity: cannot be negative");
  assert_refused ((Case){ text, .mapping.where = "lanes > 5" }, "no row meets");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/conventions/ordinary-files", test_ordinary_files);
  g_test_add_func ("/conventions/ordinary-choices", test_ordinary_choices);
  g_test_add_func ("/conventions/time-of-day", test_time_of_day);
  g_test_add_func ("/conventions/names", test_names);
  g_test_add_func ("/conventions/ends-by-hand", test_ends_by_hand);
  g_test_add_func ("/conventions/directions", test_directions);
  g_test_add_func ("/conventions/cells", test_cells);
  g_test_add_func ("/conventions/gmns-units", test_gmns_units);
  g_test_add_func ("/conventions/gmns-folder", test_gmns_folder);
  g_test_add_func ("/conventions/formulas", test_formulas);
  return g_test_run ();
}
