import { expect, test, vi } from "vitest";
import { describeInChromium, useBrowser } from "../support/browser.ts";
import { eventually, PASSWORD } from "../support/site.ts";
import { useStandInSite } from "../support/stand-in.ts";

describeInChromium("sending a form twice", () => {
  const site = useStandInSite();
  const open = useBrowser(site);
  const press = (page, name) =>
    Promise.all([page.waitForEvent("load"), page.getByRole("button", { name, exact: true }).click()]);

  test("Back and the same button make nothing more, but an edit does", async () => {
    const user = site.addUser(undefined, "instructor");
    const page = await open({ user });
    const titles = () => site.context.store.courses.taughtBy(user.id).map(({ title }) => title);
    await page.goto("/courses");
    for (const title of ["Geometry", "Geometry", "Topology"]) {
      await page.locator("[name=title]").fill(title);
      await press(page, "Create the course");
      expect(await page.locator("h1").textContent()).toContain(title);
      await page.goBack();
    }
    expect(titles().sort()).toEqual(["Geometry", "Topology"]);
  });

  test("a form that was undone meanwhile works again after Back", async () => {
    const page = await open({ user: site.addUser(undefined, "admin") });
    const { id, name } = site.addUser();
    await page.goto("/admin");
    await press(page, `Disable ${name}`);
    await press(page, `Enable ${name}`);
    while (!page.url().endsWith("/admin")) await page.goBack();
    await press(page, `Disable ${name}`);
    expect(site.context.store.users.get(id).disabled).toBe(1);
  });

  test("a new token is still there after a reload and after Back", async () => {
    const user = site.addUser();
    const page = await open({ user });
    await page.goto("/account");
    await page.getByLabel("Name for a new token").fill("laptop");
    await press(page, "Create token");
    const token = await page.locator(".secret").textContent();
    await page.reload();
    await page.goto("/problems");
    await page.goBack();
    expect(await page.locator(".secret").textContent()).toBe(token);
    expect(site.context.store.credentials.list("token", user.id)).toHaveLength(2);
  });

  test("a second click while the server is slow registers once", async () => {
    const { accounts } = site.context;
    const register = accounts.register.bind(accounts);
    const held = Promise.withResolvers();
    const spy = vi
      .spyOn(accounts, "register")
      .mockImplementation((...given) => held.promise.then(() => register(...given)));
    const page = await open();
    await page.goto("/register");
    await page.getByLabel("User name").fill("twice");
    await page.getByLabel("Password").fill(PASSWORD);
    const { x, y } = await page.getByRole("button", { name: "Register" }).boundingBox();
    await page.mouse.click(x + 9, y + 9);
    await eventually(() => expect(spy).toHaveBeenCalled());
    await Promise.all([page.waitForRequest("**/register"), page.mouse.click(x + 9, y + 9)]);
    held.resolve();
    await page.locator(".view-problems").waitFor();
    expect([await page.locator(".menu summary").textContent(), spy.mock.calls.length]).toEqual(["twice", 1]);
  });

  test("Submit, pressed again before the verdict's page has come, submits once", async () => {
    const user = site.addUser();
    const page = await open({ user });
    // A reply with no content leaves the browser on the editor, as a slow one would.
    await page.route("**/submissions/*", (route) => route.fulfill({ status: 204 }));
    await page.goto("/problems/alpha");
    const submit = async () => {
      const [request] = await Promise.all([page.waitForRequest("**/submissions/*"), page.locator("#submit").click()]);
      return request.url();
    };
    expect(await submit()).toBe(await submit());
  });
});
